#pragma once

#include "kinematics/forward.hpp"

namespace workcell {

/// A robot where it stands, and the link that it moves.
struct PlacedArm {
  const Robot& robot;
  int tip = 0;
  Pose X_WR;

  Pose tipPose(const VecX& q) const { return X_WR * linkPose(robot, q, tip); }
};

}  // namespace workcell
