#pragma once

#include "scene/robot_spec.hpp"

namespace workcell {

/// Of the robot's root and collision shapes as it starts, in the root's frame.
Bounds boundsAtStart(const RobotSpec& spec);

/// The z at which a robot's root must be bolted to keep the robot, as it starts, clear of a surface at z = 0.
double standingHeight(const RobotSpec& spec);

}  // namespace workcell
