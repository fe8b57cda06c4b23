#pragma once

#include "robot/cell_robot.hpp"

namespace workcell {

/// Throws RunError if the arm is farther from its reference than its controller may leave it.
void checkTracking(const CellRobot& robot);

}  // namespace workcell
