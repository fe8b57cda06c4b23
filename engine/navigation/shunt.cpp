#include "navigation/shunt.hpp"

#include "navigation/floor_map.hpp"

namespace workcell {

std::optional<Route> planShunt(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles,
                               double within) {
  constexpr double kNear = 0.03;         // m
  constexpr double kShuntLength = 0.25;  // m
  constexpr double kNearForCar = 0.06;   // turning radii, or radians
  const FloorPose& pose = request.start;
  const double radius = request.turningRadius;
  const double distance = (request.goal - pose.position).norm();
  const double turn = wrapAngle(request.heading.value_or(pose.heading) - pose.heading);
  if (request.slides || !request.waypoints.empty() || distance > std::max(kNear, kNearForCar * radius))
    return std::nullopt;
  if (radius > 0 && std::abs(turn) > kNearForCar) return std::nullopt;
  const FloorPose goal{request.goal, pose.heading + turn};
  const Vec2 offset = goal.local(pose.position);
  const FloorPose start{goal * Vec2(offset.x(), 0), goal.heading};
  const bool inLine = std::abs(offset.y()) < within / 2 && (radius == 0 || std::abs(offset.x()) > within);
  // A car that steers onto the line swings its ends out.
  const FloorMap map(request.footprint, obstacles, distance + radius * std::abs(turn));
  const double reach = radius > 0 ? radius : kShuntLength;
  for (const double length : {-reach, reach, -reach / 2, reach / 2}) {
    Route route;
    if (radius == 0) route.push_back({pose, 0, turn});
    route.push_back({start, (inLine ? 0 : length) - offset.x()});
    if (!inLine) route.push_back({route.back().at(1), -length});
    if (map.isClear(route)) return route;
  }
  return std::nullopt;
}

}  // namespace workcell
