#pragma once

#include "kinematics/spin.hpp"
#include "model/robot.hpp"

namespace workcell {

/// X_RB of each body, in the root link's frame. Filled without allocating once it has the robot's size.
using BodyPoses = std::vector<Pose>;

/// Moves a joint's frame about or along its own z.
inline void applyJoint(const Body& body, const VecX& q, Pose& X) {
  const double position = body.position(q);
  if (body.slides) {
    X.p += position * X.R.col(2);
    return;
  }
  const auto [c, s] = Spin::by(position);
  const Vec3 x = X.R.col(0);
  X.R.col(0) = c * x + s * X.R.col(1);
  X.R.col(1) = c * X.R.col(1) - s * x;
}

void forwardKinematics(const Robot& robot, const VecX& q, BodyPoses& poses);

inline Pose linkPose(const Robot& robot, const BodyPoses& poses, int link) {
  const Placement& place = robot.placement(link);
  return poses[place.body] * place.X_BL;
}

/// One link in the root link's frame, visiting only the joints that move it.
Pose linkPose(const Robot& robot, const VecX& q, int link);

}  // namespace workcell
