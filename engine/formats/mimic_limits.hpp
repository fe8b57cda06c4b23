#pragma once

#include "model/robot.hpp"

namespace workcell {

// A mimic joint moves only with its leader, so its range and its limits of speed, acceleration and jerk bind that.

/// The robot with these coordinates held to the limits of the joints that mimic them. A range that would leave a
/// coordinate no room is not applied: many files give it the wrong sign.
RobotDescription withMimicLimits(const Robot& robot, const std::vector<int>& coordinates);

/// A warning that names the mimic joints which their leaders can take past a limit; empty if there are none.
Warnings ignoredMimicLimits(const Robot& robot);

}  // namespace workcell
