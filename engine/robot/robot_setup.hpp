#pragma once

// From a robot's entry in the scene to its parts in the cell.

#include "control/controller.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// The robot whose link this one is bolted to, if any.
const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec);

/// Whether what has this name is the robot, or a robot that it carries.
bool ridesOn(const Scene& scene, const std::string& name, const RobotSpec& robot);

/// Its model with the robots that are bolted to it as loads, in the pose that they start in.
Robot withRiders(const Scene& scene, const RobotSpec& spec);

/// Adds the robot to the physics, and makes its gripper if it has one.
Articulation& buildRobot(Cell& cell, const RobotSpec& spec, const VecX& rotorInertia,
                         std::unique_ptr<Gripper>& gripper);

std::unique_ptr<Controller> makeController(const RobotSpec& spec, const Robot& robot, const VecX& rotorInertia,
                                           double step);

}  // namespace workcell
