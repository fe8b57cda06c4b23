#include "kinematics/forward.hpp"

namespace workcell {

[[gnu::flatten]] void forwardKinematics(const Robot& robot, const VecX& q, BodyPoses& poses) {
  poses.resize(robot.bodyCount());
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    poses[i] = bodyPose(body, q, poses[body.parent]);
  }
}

[[gnu::flatten]] Pose linkPose(const Robot& robot, const VecX& q, int link) {
  Pose X = robot.placement(link).X_BL;
  for (int i = robot.placement(link).body; i > 0; i = robot.bodies()[i].parent) {
    Pose X_PB = robot.bodies()[i].X_PB;
    applyJoint(robot.bodies()[i], q, X_PB);
    X = X_PB * X;
  }
  return X;
}

}  // namespace workcell
