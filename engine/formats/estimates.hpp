#pragma once

#include "model/robot_description.hpp"

namespace workcell {

/// kg/m³ of the space a link takes up: a hollow casting with its motor and gears.
inline constexpr double kEstimatedDensity = 1500;

/// Adds a warning that names the links or joints and says that torques are estimates. Does nothing without names.
void noteEstimate(RobotDescription& robot, const std::vector<std::string>& names, const std::string& what);

/// Makes limits that are zero or contradict themselves unknown, with a warning.
void completeLimits(RobotDescription& robot, const std::vector<std::string>& passive = {});

/// Whether `completeInertias` will go by the shape of any link.
bool lacksInertias(const RobotDescription& robot);

/// Gives every moving body a mass and a possible tensor, with a warning. A valid inertia stays exactly as it is.
void completeInertias(RobotDescription& robot);

/// The part of that which leaves masses alone, and takes a point mass as meant wherever its joint can feel it.
void repairTensors(RobotDescription& robot);

}  // namespace workcell
