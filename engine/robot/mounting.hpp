#pragma once

#include "scene/mounting.hpp"

namespace workcell {

/// An object or a device that rides on a robot, as it starts, in the frame of its link.
struct MountedLoad {
  std::string name;
  int link = 0;
  Inertia inertia;
  Geometries shapes;
  bool rigid = true;  ///< else it has joints, and is a body of its own in the physics
};

std::vector<MountedLoad> loadsOn(const Scene& scene, const RobotSpec& spec);

/// Its model as the physics has it: its links also weigh what is rigidly mounted on them.
Robot withRigidLoads(const Scene& scene, const RobotSpec& spec);

/// Its model as its controller and its planner have it. Each mounted object and device is one more link, and the robots
/// that are bolted to it are loads, in the pose that they start in.
Robot withAllMounted(const Scene& scene, const RobotSpec& spec);

}  // namespace workcell
