#pragma once

#include "model/robot_description.hpp"
#include "scene/drive_spec.hpp"

namespace workcell {

/// The model with the wheels and casters that the scene names, and with their torque limit. Throws InputError.
RobotDescription withDrive(RobotDescription model, const DriveSpec& drive);

}  // namespace workcell
