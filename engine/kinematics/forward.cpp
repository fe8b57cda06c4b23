#include "kinematics/forward.hpp"

#include "kinematics/joint_walk.hpp"

namespace workcell {

void forwardKinematics(const Robot& robot, const VecX& q, BodyPoses& poses) {
  poses.resize(robot.bodyCount());
  vectorised([&robot, &q, out = poses.data()] {
    QuadPose X = QuadPose::of({});
    walkOutwards(robot, q, [&](int i, const Body& body, const JointPlace& place) {
      if (body.parent != i - 1) X = QuadPose::of(out[body.parent]);
      X = childPose(X, body, place);
      X.storeIn(out[i]);
    });
  });
}

Pose linkPose(const Robot& robot, const VecX& q, int link) {
  return vectorised([&] {
    PoseRows X = PoseRows::of(robot.placement(link).X_BL);
    walkInwards(robot, q, robot.placement(link).body,
                [&](int /*index*/, const Body& body, const JointPlace& place) { X = X.inParentOf(body, place); });
    return X.pose();
  });
}

}  // namespace workcell
