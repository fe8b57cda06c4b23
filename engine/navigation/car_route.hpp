#pragma once

#include <optional>

#include "navigation/floor_map.hpp"

namespace workcell {

/// A route of lines and of arcs of the request's turning radius, which reverses where that saves much. It passes
/// through each waypoint, and ends with a straight run where there is room for one.
std::optional<Route> searchCarRoute(const RouteRequest& request, const FloorMap& map);

}  // namespace workcell
