#pragma once

#include "model/robot_description.hpp"

namespace workcell {

inline constexpr double kDefaultRodDiameter = 0.016;

/// A tool that is a straight rod along z, such as a torch or a nozzle, with the link `tcp` at its tip. It ends in a
/// thin wire with a round point, so that it reaches into a corner.
RobotDescription rodModel(double length, double mass, double diameter);

}  // namespace workcell
