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

/// X_RB of a body from its parent's. Written by columns, which compiles to faster code than Pose's product.
inline Pose bodyPose(const Body& body, const VecX& q, const Pose& X_RP) {
  const auto turned = [&R = X_RP.R](const Vec3& v) -> Vec3 {
    return R.col(0) * v.x() + R.col(1) * v.y() + R.col(2) * v.z();
  };
  Pose X_RB;
  X_RB.R.col(0) = turned(body.X_PB.R.col(0));
  X_RB.R.col(1) = turned(body.X_PB.R.col(1));
  X_RB.R.col(2) = turned(body.X_PB.R.col(2));
  X_RB.p = X_RP.p + turned(body.X_PB.p);
  applyJoint(body, q, X_RB);
  return X_RB;
}

void forwardKinematics(const Robot& robot, const VecX& q, BodyPoses& poses);

inline Pose linkPose(const Robot& robot, const BodyPoses& poses, int link) {
  const Placement& place = robot.placement(link);
  return poses[place.body] * place.X_BL;
}

/// One link in the root link's frame, visiting only the joints that move it.
Pose linkPose(const Robot& robot, const VecX& q, int link);

}  // namespace workcell
