#pragma once

#include "core/files.hpp"
#include "scene/robot_spec.hpp"

namespace workcell {

/// Gives the robot's joints their limits and drive trains. The scene's own numbers win over its files, and those over
/// the model. The joints' roles must be known.
void resolveJoints(RobotSpec& spec, const Path& folder, Warnings& warnings);

}  // namespace workcell
