#pragma once

#include <optional>

#include "navigation/floor_map.hpp"

namespace workcell {

/// A straight move in any direction, during which the base turns to the heading; a turn in place if it is there.
RouteSegment slideTo(const FloorPose& from, const FloorPose& to);

/// A chain of slides between points off the obstacles' corners. At each the base faces as at its start or its goal, or
/// at right angles to that.
std::optional<Route> searchMecanumRoute(const RouteRequest& request, const FloorMap& map);

/// Slides from waypoint to waypoint, turning evenly on the way. They are not checked.
Route slidesThroughWaypoints(const RouteRequest& request);

}  // namespace workcell
