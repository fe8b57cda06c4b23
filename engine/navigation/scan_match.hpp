#pragma once

#include "navigation/route.hpp"

namespace workcell {

/// The pose near `guess` from which the scan, in the base's frame, lies best on the edges of the outlines: iterated
/// closest points, each drawn to its edge. What the scan does not show, as the way along a bare wall, stays as guessed.
/// None if too few points lie on any edge.
std::optional<FloorPose> matchScan(const std::vector<Vec2>& scan, const std::vector<FloorObstacle>& map,
                                   FloorPose guess);

}  // namespace workcell
