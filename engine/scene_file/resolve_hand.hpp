#pragma once

// Finds the end of a robot that has no tool: its palm or its pen, and its centre point there.

#include "scene/robot_spec.hpp"

namespace workcell {

/// The links that `pads` names. Throws InputError unless they are on two or more bodies.
std::vector<int> padLinksOf(const Robot& robot, const std::vector<Name>& pads);

/// The nearest body that carries all these links.
int palmOf(const Robot& robot, const std::vector<int>& padLinks);

/// The robot with a link `tcp` between its pads or at the point of its pen, where its file marks no such place.
/// `spec.tcp` is then that link.
RobotDescription withOwnCentrePoint(const Robot& arm, RobotSpec& spec);

}  // namespace workcell
