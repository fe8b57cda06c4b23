#pragma once

#include "scene/robot_spec.hpp"

namespace workcell {

/// The z at which a robot's root must be bolted to keep the robot, as it starts, clear of a surface at z = 0.
double standingHeight(const RobotSpec& spec);

}  // namespace workcell
