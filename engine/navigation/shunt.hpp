#pragma once

#include <optional>

#include "navigation/route.hpp"

namespace workcell {

/// For a base that is just beside its goal and cannot slide: it backs off and comes in again rather than turn twice.
/// The route runs along the goal's own line, and the follower's feedback brings the base onto it. `within` is how near
/// the base must come. Empty if the goal is not that near, or there is no room.
std::optional<Route> planShunt(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles, double within);

}  // namespace workcell
