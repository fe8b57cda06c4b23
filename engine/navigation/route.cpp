#include "navigation/route.hpp"

#include <fmt/format.h>

#include <queue>
#include <set>

#include "navigation/car_route.hpp"
#include "navigation/floor_map.hpp"
#include "navigation/mecanum_route.hpp"

namespace workcell {
namespace {

constexpr double kNoDistance = 1e-4;
constexpr double kNoTurn = 1e-6;
/// Metres of driving that are as good as a turn of one radian, and as a metre in reverse.
constexpr double kTurnCost = 0.4;
constexpr double kReverseCost = 3;

std::string describeSpot(const Vec2& point) { return fmt::format("({:.2f}, {:.2f})", point.x(), point.y()); }

/// The straight segment between two points, facing ahead or backing up.
RouteSegment straightTo(const FloorPose& from, const Vec2& to, bool reverse) {
  const Vec2 step = to - from.position;
  const double heading = std::atan2(step.y(), step.x()) + (reverse ? kPi : 0);
  return {{from.position, from.heading + wrapAngle(heading - from.heading)}, reverse ? -step.norm() : step.norm()};
}

/// A* on the graph of corner points that see each other. Edges are checked only when they are taken.
class RouteSearch {
 public:
  RouteSearch(const RouteRequest& request, const FloorMap& map) : request_(request), map_(map) {
    points_ = {request.start.position, request.goal};
    addPointsInLine(request.start);
    if (request.heading) addPointsInLine({request.goal, *request.heading});
    const std::vector<Vec2> corners = map.cornerPoints();
    points_.insert(points_.end(), corners.begin(), corners.end());
    for (const Vec2& point : points_) roomy_.push_back(map.roomToTurn(point));
  }

  /// The straight segments of the route.
  std::optional<Route> run() {
    constexpr size_t kMostSteps = 2'000'000;
    steps_.push_back({.line = {request_.start}});
    if ((request_.goal - request_.start.position).norm() < kNoDistance && canFinish(request_.start.heading))
      return Route{};
    closed_.insert(key(steps_[0]));
    expand(0);
    while (!open_.empty() && steps_.size() < kMostSteps) {
      const size_t index = open_.top().second;
      open_.pop();
      const Step step = steps_[index];
      if (closed_.contains(key(step)) || !possible(step)) continue;
      closed_.insert(key(step));
      if (step.point == kGoal) return linesTo(index);
      expand(index);
    }
    return {};
  }

 private:
  static constexpr size_t kGoal = 1;

  struct Step {
    size_t point = 0;
    size_t previous = 0;
    RouteSegment line;
    double cost = 0;
  };

  /// The way out of a tight spot, or into one, is straight.
  void addPointsInLine(const FloorPose& pose) {
    for (const double radii : {-8.0, -4.0, -2.0, -1.0, -0.5, 0.5, 1.0, 2.0, 4.0, 8.0}) {
      points_.emplace_back(pose.position + radii * map_.outerRadius() * headingVector(pose.heading));
    }
  }

  /// The heading of arrival matters only where there is no room to turn.
  std::pair<size_t, long> key(const Step& step) const {
    constexpr double kSector = kPi / 8;
    return {step.point, roomy_[step.point] ? 0 : std::lround(wrapAngle(step.line.start.heading) / kSector)};
  }

  bool canTurn(size_t point, double from, double to) const {
    return roomy_[point] || !map_.obstacleOn({{points_[point], from}, 0, wrapAngle(to - from)});
  }

  bool canFinish(double heading) const { return !request_.heading || canTurn(kGoal, heading, *request_.heading); }

  bool possible(const Step& step) const {
    const Step& previous = steps_[step.previous];
    return !map_.obstacleOn(step.line) &&
           canTurn(previous.point, previous.line.start.heading, step.line.start.heading) &&
           (step.point != kGoal || canFinish(step.line.start.heading));
  }

  void expand(size_t index) {
    const Step from = steps_[index];
    const FloorPose pose{points_[from.point], from.line.start.heading};
    for (size_t point = 1; point < points_.size(); ++point) {
      if ((points_[point] - pose.position).norm() < kNoDistance) continue;
      for (const bool reverse : {false, true}) {
        Step step{point, index, straightTo(pose, points_[point], reverse)};
        if (closed_.contains(key(step))) continue;
        double turn = std::abs(step.line.start.heading - pose.heading);
        if (point == kGoal && request_.heading)
          turn += std::abs(wrapAngle(*request_.heading - step.line.start.heading));
        step.cost = from.cost + std::abs(step.line.length) * (reverse ? kReverseCost : 1) + kTurnCost * turn;
        open_.emplace(step.cost + (request_.goal - points_[point]).norm(), steps_.size());
        steps_.push_back(step);
      }
    }
  }

  Route linesTo(size_t index) const {
    Route lines;
    for (; index > 0; index = steps_[index].previous) lines.push_back(steps_[index].line);
    std::ranges::reverse(lines);
    return lines;
  }

  using Ranked = std::pair<double, size_t>;

  const RouteRequest& request_;
  const FloorMap& map_;
  std::vector<Vec2> points_;
  std::vector<bool> roomy_;
  std::vector<Step> steps_;
  std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> open_;
  std::set<std::pair<size_t, long>> closed_;
};

Route linesThroughWaypoints(const RouteRequest& request) {
  Route lines;
  FloorPose pose = request.start;
  std::vector<Vec2> points = request.waypoints;
  points.push_back(request.goal);
  for (const Vec2& point : points) {
    if ((point - pose.position).norm() < kNoDistance) continue;
    lines.push_back(straightTo(pose, point, /*reverse=*/false));
    pose = lines.back().at(1);
  }
  return lines;
}

/// Shortens two lines to make room for an arc between them, if one is clear.
std::optional<RouteSegment> roundCorner(RouteSegment& first, RouteSegment& second, double most, const FloorMap& map) {
  constexpr double kSharpestArc = 0.6 * kPi;  // a sharper corner is turned in place
  constexpr double kShortestCut = 0.05;       // m; so is one with room only for a smaller arc
  const double turn = second.start.heading - first.start.heading;
  if (first.length * second.length <= 0 || std::abs(turn) > kSharpestArc || std::abs(turn) < kNoTurn) return {};
  for (double cut = std::min({most, std::abs(first.length), std::abs(second.length) / 2}); cut > kShortestCut;
       cut /= 2) {
    const double signedCut = std::copysign(cut, first.length);
    const RouteSegment arc{first.at(1 - signedCut / first.length), signedCut * turn / std::tan(turn / 2), turn};
    if (map.obstacleOn(arc)) continue;
    first.length -= signedCut;
    second = {arc.at(1), second.length - signedCut};
    return arc;
  }
  return {};
}

Route joinLines(Route lines, const RouteRequest& request, const FloorMap& map) {
  constexpr double kNoLength = 1e-9;  // m; what rounding leaves of a line that arcs have used up
  Route route;
  FloorPose pose = request.start;
  const auto add = [&](const RouteSegment& segment) {
    if (std::abs(segment.length) > kNoLength || std::abs(segment.turn) > kNoTurn) route.push_back(segment);
    pose = segment.at(1);
  };
  for (size_t i = 0; i < lines.size(); ++i) {
    add({pose, 0, lines[i].start.heading - pose.heading});
    const auto arc = i + 1 < lines.size() ? roundCorner(lines[i], lines[i + 1], request.rounding, map) : std::nullopt;
    add(lines[i]);
    if (arc) add(*arc);
  }
  if (request.heading) add({pose, 0, wrapAngle(*request.heading - pose.heading)});
  return route;
}

std::optional<Route> searchRoute(const RouteRequest& request, const FloorMap& map) {
  if (request.turningRadius > 0) return searchCarRoute(request, map);
  // A slanting passage may need a heading that sliding does not try.
  if (auto slides = request.slides ? searchMecanumRoute(request, map) : std::nullopt) return slides;
  const std::optional<Route> lines = RouteSearch(request, map).run();
  return lines ? std::optional(joinLines(*lines, request, map)) : std::nullopt;
}

}  // namespace

FloorPose RouteSegment::at(double fraction) const {
  if (course) return {start.position + fraction * length * headingVector(*course), start.heading + fraction * turn};
  const double half = fraction * turn / 2;
  const double chord = fraction * length * (half == 0 ? 1 : std::sin(half) / half);
  return {start.position + chord * headingVector(start.heading + half), start.heading + 2 * half};
}

Route planRoute(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles) {
  FloorMap map(request.footprint, obstacles, request.clearance);
  map.relaxClearance(request.start, "its start");
  const std::string goal = "the goal " + describeSpot(request.goal);
  if (request.heading) {
    map.relaxClearance(FloorPose{request.goal, *request.heading}, goal);
  } else {
    map.relaxClearance(request.goal, goal);
  }
  if (const bool steered = request.turningRadius > 0; steered || request.waypoints.empty()) {
    if (const auto route = searchRoute(request, map)) return *route;
    throw MotionError(
        fmt::format("found no route to {} with a clearance of {:g} mm{}", goal, request.clearance * 1000,
                    steered ? fmt::format(" and a turning radius of {:.2f} m", request.turningRadius) : ""));
  }
  Route route =
      request.slides ? slidesThroughWaypoints(request) : joinLines(linesThroughWaypoints(request), request, map);
  for (const RouteSegment& segment : route) {
    if (const FloorObstacle* obstacle = map.obstacleOn(segment)) {
      throw MotionError(
          fmt::format("{} is in the way of the route after {}", obstacle->name, describeSpot(segment.start.position)));
    }
  }
  return route;
}

Route planDetour(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles) {
  Route route;
  RouteRequest leg = request;
  leg.waypoints.clear();
  for (size_t i = 0; i <= request.waypoints.size(); ++i) {
    const bool last = i == request.waypoints.size();
    leg.goal = last ? request.goal : request.waypoints[i];
    leg.heading = last ? request.heading : std::nullopt;
    for (const RouteSegment& segment : planRoute(leg, obstacles)) leg.start = route.emplace_back(segment).at(1);
  }
  return route;
}

}  // namespace workcell
