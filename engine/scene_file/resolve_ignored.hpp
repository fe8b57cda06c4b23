#pragma once

#include "core/files.hpp"
#include "scene/robot_spec.hpp"

namespace workcell {

/// Puts the pairs of the robot's `ignore_collisions` and `srdf` into its description. Throws InputError.
void addIgnoredCollisions(RobotDescription& description, const RobotSpec& spec, const Path& folder, Warnings& warnings);

}  // namespace workcell
