#pragma once

#include <span>

#include "model/robot.hpp"

namespace workcell {

/// Which limits a user has stated, and so vouches for.
struct StatedLimits {
  bool torque = false;
  bool speed = false;
};

/// The robot with friction, damping and rotor inertia on these coordinates in proportion to their limits, marked as an
/// estimate. Throws InputError if a limit is unknown, or looks like a placeholder.
RobotDescription withTypicalDrivetrain(const Robot& robot, std::span<const int> joints, StatedLimits stated = {});

}  // namespace workcell
