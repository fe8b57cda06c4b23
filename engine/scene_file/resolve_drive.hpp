#pragma once

#include "model/robot_description.hpp"
#include "scene/drive_spec.hpp"

namespace workcell {

/// Whether the model lists wheels, or stands on some that `drive: {}` would find.
bool hasWheels(const RobotDescription& model);

/// The model with the wheels, casters and steering that the scene names or its shapes show, and with the wheels' torque
/// limit. Throws InputError.
RobotDescription withDrive(RobotDescription model, const DriveSpec& drive);

}  // namespace workcell
