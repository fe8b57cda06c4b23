#pragma once

#include "scene/robot_spec.hpp"

namespace workcell {

/// A tool with a link named `cup` is a vacuum gripper. Gives the cup its `diameter` and returns that, or else 0.
double sizeCup(RobotDescription& tool, const ToolSpec& given);

/// The tool with a copy of its cup at each of `cups`, on a plate. They are placed in the frame of the link `tcp`.
RobotDescription withCupArray(const Robot& tool, int tcp, const ToolSpec& given, double diameter);

}  // namespace workcell
