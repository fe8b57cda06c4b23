#pragma once

#include "motion/motion_error.hpp"
#include "record/failure_site.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// A planner's fault among the bodies of the cell, with the robot's root at `X_WR`. What the robot holds and what is
/// mounted on it go with its ghost.
FailureSite siteOfFault(const Cell& cell, const CellRobot& robot, const Pose& X_WR, const MotionFault& fault);

}  // namespace workcell
