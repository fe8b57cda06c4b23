#pragma once

// What it takes for several tools to share a flange.

#include "scene/robot_spec.hpp"

namespace workcell {

/// The robot's `tool` or its `tools`. Throws InputError if it has both, or for a name that cannot be used.
std::vector<ToolSpec> toolsOf(const RobotSpec& spec);

/// Puts the effector's name before those of the tool's links and joints. One of several that stands off the flange also
/// gets a strut to it, which is only drawn.
RobotDescription asOneOfSeveral(RobotDescription tool, const EndEffector& effector);

/// Gives each end effector its finger joints and its `handModel`. `roots` has the first link of each tool.
void assignHands(RobotSpec& spec, const std::vector<int>& roots);

}  // namespace workcell
