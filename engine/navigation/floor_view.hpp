#pragma once

// Bodies seen from above, as a wheeled robot's planner needs them.

#include "navigation/route.hpp"

namespace workcell {

struct StandingBody {
  std::string name;
  const Geometries* shapes = nullptr;
  Pose X_WO;
};

/// A base with all that travels with it.
struct Footprint {
  FloorOutline outline;  ///< in the base's frame
  double low = 0;        ///< it rolls over what is lower in the world,
  double high = 0;       ///< and passes under what is higher
};

Footprint footprintOf(const std::vector<StandingBody>& aboard, const Pose& X_WB);

std::vector<FloorObstacle> obstaclesBetween(const std::vector<StandingBody>& bodies, double low, double high);

}  // namespace workcell
