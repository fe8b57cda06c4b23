#pragma once

#include "model/geometry.hpp"

namespace workcell {

/// One rigid body of a running cell.
struct CellBody {
  enum class Kind { Floor, Fixed, Part, Robot, Device };

  Kind kind = Kind::Fixed;
  std::string name;   ///< as in "block" or "arm/forearm_link"
  std::string owner;  ///< the robot, object or device in the scene that it belongs to
  int index = 0;      ///< among the bodies of its owner's Robot
  Geometries visuals;
  Geometries collisions;
  Inertia inertia;
  double friction = 0;
};

}  // namespace workcell
