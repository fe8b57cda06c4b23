#pragma once

#include "scene/scene.hpp"

namespace workcell {

/// The robot whose link this one is bolted to, if any.
const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec);

/// Whether what has this name is the robot, or a robot that it carries.
bool isMountedOn(const Scene& scene, const std::string& name, const RobotSpec& robot);

/// Its model with the robots that are bolted to it as loads, in the pose that they start in.
Robot withMountedRobots(const Scene& scene, const RobotSpec& spec);

}  // namespace workcell
