#pragma once

#include "identification/log_span.hpp"
#include "model/driven_robot.hpp"

namespace workcell {

struct JointFit {
  int coordinate = 0;
  bool isExcited = false;              ///< else it is not fitted, and keeps what the robot's file says
  Vec3 standardErrors = Vec3::Zero();  ///< of its friction, damping and rotor inertia
  std::array<bool, 3> isLoose{};       ///< which of those the log leaves so open that it would matter at full speed
};

struct Identification {
  DrivenRobot fitted;
  std::vector<JointFit> joints;  ///< those that have torques
};

/// Fits each joint's friction, damping and rotor inertia to these rows. It adds a payload at the link `tip`, a coupling
/// of two joints, offsets of the torques, or the links whose masses are estimates, only where that predicts rows better
/// that it was not fitted to. Throws InputError if the rows are too few, or no joint moves.
Identification identify(const Robot& robot, int tip, const LogSpans& spans);

}  // namespace workcell
