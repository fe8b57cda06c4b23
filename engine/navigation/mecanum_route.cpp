#include "navigation/mecanum_route.hpp"

#include <queue>

namespace workcell {
namespace {

void appendSlide(Route& route, FloorPose& pose, const FloorPose& to) {
  constexpr double kNoRotation = 1e-6;
  const RouteSegment slide = slideTo(pose, to);
  if (slide.length == 0 && std::abs(slide.turn) < kNoRotation) return;
  pose = route.emplace_back(slide).at(1);
}

/// The start, the goal, and the poses that a route may pass between them.
std::vector<FloorPose> posesToSlideBetween(const RouteRequest& request, const FloorMap& map) {
  const FloorPose goal{request.goal, request.heading.value_or(request.start.heading)};
  std::vector<Vec2> points = map.cornerPoints();
  // The way out of a tight spot, or into one, is straight ahead or straight to the side.
  for (const FloorPose& end : {request.start, goal}) {
    points.push_back(end.position);
    for (const double radii : {-4.0, -2.0, -1.0, 1.0, 2.0, 4.0}) {
      points.push_back(end * Vec2(radii * map.outerRadius(), 0));
      points.push_back(end * Vec2(0, radii * map.outerRadius()));
    }
  }
  std::vector<double> headings{request.start.heading, goal.heading + kPi / 2};
  if (goal.heading != request.start.heading) headings.push_back(goal.heading);
  std::vector<FloorPose> poses{request.start, goal};
  for (const Vec2& point : points) {
    for (const double heading : headings) {
      if (!map.obstacleOn({{point, heading}})) poses.push_back({point, heading});
    }
  }
  return poses;
}

}  // namespace

RouteSegment slideTo(const FloorPose& from, const FloorPose& to) {
  constexpr double kInPlace = 1e-4;  // m
  const Vec2 step = to.position - from.position;
  const double turn = wrapAngle(to.heading - from.heading);
  if (step.norm() < kInPlace) return {from, 0, turn};
  return {from, step.norm(), turn, std::atan2(step.y(), step.x())};
}

/// A*, which checks a slide only when it is taken.
std::optional<Route> searchMecanumRoute(const RouteRequest& request, const FloorMap& map) {
  constexpr double kCornerCost = 0.1;  // m of driving that are as good as slowing for a corner
  constexpr size_t kMostOpen = 2'000'000;
  constexpr size_t kUnreached = -1;
  const std::vector<FloorPose> poses = posesToSlideBetween(request, map);
  std::vector<size_t> previous(poses.size(), kUnreached);
  using Edge = std::tuple<double, double, size_t, size_t>;  // estimate, cost, from, to
  std::priority_queue<Edge, std::vector<Edge>, std::greater<>> open;
  open.emplace(0, 0, 0, 0);
  while (!open.empty() && open.size() < kMostOpen) {
    const auto [estimate, cost, from, to] = open.top();
    open.pop();
    if (previous[to] != kUnreached || (to != 0 && map.obstacleOn(slideTo(poses[from], poses[to])))) continue;
    previous[to] = from;
    if (to == 1 || (!request.heading && poses[to].position == request.goal)) {
      std::vector<size_t> chain;
      for (size_t i = to; i != 0; i = previous[i]) chain.insert(chain.begin(), i);
      Route route;
      FloorPose pose = request.start;
      for (const size_t i : chain) appendSlide(route, pose, poses[i]);
      return route;
    }
    for (size_t next = 1; next < poses.size(); ++next) {
      if (previous[next] != kUnreached) continue;
      const RouteSegment slide = slideTo(poses[to], poses[next]);
      const double further = cost + kCornerCost + std::hypot(slide.length, map.outerRadius() * slide.turn);
      open.emplace(further + (request.goal - poses[next].position).norm(), further, to, next);
    }
  }
  return std::nullopt;
}

Route slidesThroughWaypoints(const RouteRequest& request) {
  std::vector<Vec2> points = request.waypoints;
  points.push_back(request.goal);
  std::vector<double> travelled;
  for (size_t i = 0; i < points.size(); ++i)
    travelled.push_back(i == 0 ? (points[0] - request.start.position).norm()
                               : travelled.back() + (points[i] - points[i - 1]).norm());
  const double turn = request.heading ? wrapAngle(*request.heading - request.start.heading) : 0;
  Route route;
  FloorPose pose = request.start;
  for (size_t i = 0; i < points.size(); ++i) {
    const double done = travelled.back() > 0 ? travelled[i] / travelled.back() : 1;
    appendSlide(route, pose, {points[i], request.start.heading + done * turn});
  }
  return route;
}

}  // namespace workcell
