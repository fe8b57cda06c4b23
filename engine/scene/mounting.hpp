#pragma once

// What rides on which robot. All of these take a scene whose frames form no loop.

#include "scene/scene.hpp"

namespace workcell {

/// A pose M on a link L of a robot.
struct Mounting {
  const RobotSpec* robot = nullptr;
  int link = 0;
  Pose X_LM;
};

/// The link that a pose is given on, directly or by way of patterns and mounted objects.
std::optional<Mounting> linkUnder(const Scene& scene, const PoseSpec& pose);

/// Where a thing with this `mount` and pose rides. None without a mount, or on the foot of a robot that is bolted down.
std::optional<Mounting> mountingOf(const Scene& scene, const Name& mount, const PoseSpec& pose);

/// The robot whose link this one is bolted to, if any.
const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec);

/// Whether its root moves: on wheels, or on another robot.
inline bool hasMovingRoot(const Scene& scene, const RobotSpec& spec) {
  return spec.isWheeled() || carrierOf(scene, spec) != nullptr;
}

/// Whether this is the name of the robot, or of a robot that it carries.
bool isMountedOn(const Scene& scene, const std::string& name, const RobotSpec& robot);

}  // namespace workcell
