#pragma once

#include "core/files.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// Gives the robot's joints the speeds, accelerations, jerks and efforts of MoveIt's joint_limits.yaml. A joint that
/// the robot lacks gets a warning, as the file often lists those of a hand. Throws InputError.
void applyMoveItLimits(const Path& file, RobotDescription& robot, Warnings& warnings);

}  // namespace workcell
