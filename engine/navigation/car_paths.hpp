#pragma once

// Ways between two poses on an open floor, for a base that cannot turn tighter than a radius.

#include <vector>

#include "navigation/route.hpp"

namespace workcell {

/// Every path of arc, line and arc, and of three arcs, with each piece driven ahead or in reverse. These are the
/// three-piece families of Reeds and Shepp; a search that takes steps of its own makes up for the longer ones.
std::vector<Route> carPaths(const FloorPose& from, const FloorPose& to, double radius);

/// Every path of an arc and a line, for a goal at which any heading will do.
std::vector<Route> carPaths(const FloorPose& from, const Vec2& to, double radius);

}  // namespace workcell
