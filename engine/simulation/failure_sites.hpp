#pragma once

#include "record/summary.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// For a robot's failure that names no place of its own: the tool and its part, where the cause lies with them.
FailureSite siteAtRobot(const Cell& cell, const CellRobot& robot, Cause cause);

/// The object of a check that has failed, with its ghost where it was expected. Empty unless it names just one.
FailureSite siteOfExpectation(const Cell& cell, const CheckResult& check);

}  // namespace workcell
