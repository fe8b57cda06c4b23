#include "navigation/car_route.hpp"

#include <queue>
#include <set>
#include <utility>

#include "navigation/car_paths.hpp"
#include "navigation/distance_field.hpp"

namespace workcell {
namespace {

/// Hybrid A* (Dolgov, Thrun, Montemerlo and Diebel, 2008): short arcs and lines lead from pose to pose, a grid tells
/// which poses are alike, and from each one the open floor's paths to the goal are tried.
class CarSearch {
 public:
  /// `runIn` is the length of the straight that it should end with, on which feedback settles.
  CarSearch(const RouteRequest& request, const FloorMap& map, double runIn)
      : request_(request),
        map_(map),
        radius_(request.turningRadius),
        runIn_(runIn),
        stride_(std::min(radius_ * kStrideTurn, map.outerRadius() / 2)),
        field_(map, area(), stride_, request.goal) {}

  std::optional<Route> run() {
    constexpr int kMostExpansions = 40'000;
    constexpr int kExpansionsToImprove = 300;  // after the first route has been found
    nodes_.push_back({.move = {request_.start}});
    open_.emplace(0, 0);
    for (int left = kMostExpansions; left > 0 && !open_.empty() && open_.top().first < bestCost_;) {
      const size_t index = open_.top().second;
      open_.pop();
      const RouteSegment& move = nodes_[index].move;
      if (closed_.contains(key(move)) || (index > 0 && map_.obstacleOn(move))) continue;
      closed_.insert(key(move));
      tryToFinish(index);
      expand(index);
      left = best_ ? std::min(left - 1, kExpansionsToImprove) : left - 1;
    }
    if (best_) shorten(*best_);
    return best_;
  }

 private:
  static constexpr double kStrideTurn = kPi / 12;

  struct Node {
    RouteSegment move;
    size_t previous = 0;
    double cost = 0;
  };

  Eigen::AlignedBox2d area() const {
    Eigen::AlignedBox2d box = map_.extent().extend(request_.start.position).extend(request_.goal);
    const Vec2 room = Vec2::Constant(2 * (radius_ + map_.outerRadius()) + request_.clearance);
    return {box.min() - room, box.max() + room};
  }

  /// A stride always leaves its cell.
  std::tuple<long, long, long> key(const RouteSegment& move) const {
    const FloorPose pose = move.at(1);
    const Vec2 cell = (pose.position - request_.start.position) * std::sqrt(2.0) / stride_;
    return {std::lround(cell.x()), std::lround(cell.y()),
            std::lround(wrapAngle(pose.heading - request_.start.heading) * radius_ / stride_)};
  }

  /// In metres of driving ahead.
  double costOf(const RouteSegment& move, const RouteSegment& before) const {
    constexpr double kReversing = 2;   // for each metre
    constexpr double kCusp = 1;        // turning radii, for stopping to change direction
    constexpr double kSteering = 0.2;  // turning radii, for steering from straight to a bend
    const double swing = radius_ * std::abs(move.curvature() - before.curvature());
    return std::abs(move.length) * (move.length < 0 ? kReversing : 1) +
           radius_ * ((move.length * before.length < 0 ? kCusp : 0) + kSteering * swing);
  }

  double costOf(const Route& path, RouteSegment before) const {
    double cost = 0;
    for (const RouteSegment& move : path) cost += costOf(move, std::exchange(before, move));
    return cost;
  }

  void expand(size_t index) {
    constexpr double kGreed = 1.3;  // on the distance left: a slightly longer route, found far sooner
    const Node from = nodes_[index];
    for (const double length : {stride_, -stride_}) {
      for (const double side : {0.0, 1.0, -1.0}) {
        const RouteSegment move{from.move.at(1), length, side * length / radius_};
        const double left = field_.at(move.at(1).position);
        if (std::isinf(left) || closed_.contains(key(move))) continue;
        nodes_.push_back({move, index, from.cost + costOf(move, from.move)});
        open_.emplace(nodes_.back().cost + kGreed * left, nodes_.size() - 1);
      }
    }
  }

  /// The open floor's paths to the goal, each with its cost.
  std::vector<std::pair<double, Route>> endings(const RouteSegment& before) const {
    constexpr double kNoRunIn = 4;  // turning radii; a base that ends in a bend may well have to shunt
    std::vector<std::pair<double, Route>> all;
    if (!request_.heading) {
      for (Route& path : carPaths(before.at(1), request_.goal, radius_)) all.emplace_back(0, std::move(path));
    } else {
      for (const double run : runIn_ > 0 ? std::vector{runIn_, -runIn_, 0.0} : std::vector{0.0}) {
        const FloorPose entry{request_.goal - run * headingVector(*request_.heading), *request_.heading};
        for (Route& path : carPaths(before.at(1), entry, radius_)) {
          if (run != 0) path.push_back({path.empty() ? before.at(1) : path.back().at(1), run});
          all.emplace_back(0, std::move(path));
        }
      }
    }
    for (auto& [cost, path] : all) {
      const bool settles =
          runIn_ == 0 || (!path.empty() && path.back().turn == 0 && std::abs(path.back().length) >= runIn_);
      cost = costOf(path, before) + (settles ? 0 : kNoRunIn * radius_);
    }
    std::ranges::stable_sort(all, {}, &std::pair<double, Route>::first);
    return all;
  }

  void tryToFinish(size_t index) {
    // Far from the goal, with something in between, few of these would be clear.
    constexpr double kDetour = 1.15;  // the grid alone makes a line up to 8% longer
    const Node& node = nodes_[index];
    const Vec2 here = node.move.at(1).position;
    if (field_.at(here) > kDetour * (request_.goal - here).norm() + 2 * radius_) return;
    for (const auto& [cost, path] : endings(node.move)) {
      if (node.cost + cost >= bestCost_) return;
      if (!map_.isClear(path)) continue;
      bestCost_ = node.cost + cost;
      best_ = path;
      for (; index > 0; index = nodes_[index].previous) best_->insert(best_->begin(), nodes_[index].move);
      return;
    }
  }

  /// Strides weave. This replaces runs of them by cheaper open-floor paths, and leaves the last piece as it is.
  void shorten(Route& route) const {
    constexpr double kWorthwhile = 1e-3;  // m
    for (ptrdiff_t first = 0; first + 2 < std::ssize(route); ++first) {
      for (ptrdiff_t end = std::ssize(route) - 1; end > first + 1; --end) {
        const RouteSegment before = first > 0 ? route[first - 1] : RouteSegment{};
        const auto costBetween = [&](const Route& path) {
          return costOf(path, before) + costOf(route[end], path.empty() ? before : path.back());
        };
        Route best(route.begin() + first, route.begin() + end);
        bool better = false;
        for (const Route& path : carPaths(route[first].start, route[end].start, radius_)) {
          if (costBetween(path) > costBetween(best) - kWorthwhile || !map_.isClear(path)) continue;
          best = path;
          better = true;
        }
        if (!better) continue;
        route.insert(route.erase(route.begin() + first, route.begin() + end), best.begin(), best.end());
        break;
      }
    }
  }

  using Ranked = std::pair<double, size_t>;

  const RouteRequest& request_;
  const FloorMap& map_;
  double radius_, runIn_, stride_;
  DistanceField field_;
  std::vector<Node> nodes_;
  std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> open_;
  std::set<std::tuple<long, long, long>> closed_;
  std::optional<Route> best_;
  double bestCost_ = kInfinity;
};

/// Joins pieces that are one arc or line, and unwraps the headings.
void appendJoined(Route& route, RouteSegment piece) {
  constexpr double kSameCurvature = 1e-9;
  if (route.empty()) return route.push_back(piece);
  RouteSegment& last = route.back();
  const double heading = last.at(1).heading;
  piece.start.heading = heading + wrapAngle(piece.start.heading - heading);
  if (last.length * piece.length < 0 || std::abs(last.curvature() - piece.curvature()) > kSameCurvature)
    return route.push_back(piece);
  last.length += piece.length;
  last.turn += piece.turn;
}

}  // namespace

std::optional<Route> searchCarRoute(const RouteRequest& request, const FloorMap& map) {
  constexpr double kRunIn = 0.8;  // turning radii
  std::vector<Vec2> points = request.waypoints;
  points.push_back(request.goal);
  Route route;
  RouteRequest leg = request;
  for (size_t i = 0; i < points.size(); ++i) {
    const bool last = i + 1 == points.size();
    leg.goal = points[i];
    leg.heading = request.heading;
    if (!last) {
      // Halfway between the way in and the way out, if the base fits there like that.
      const Vec2 through = (points[i] - leg.start.position).normalized() + (points[i + 1] - points[i]).normalized();
      leg.heading = std::atan2(through.y(), through.x());
      if (map.obstacleOn({{leg.goal, *leg.heading}})) leg.heading.reset();
    }
    const std::optional<Route> found = CarSearch(leg, map, last ? kRunIn * request.turningRadius : 0).run();
    if (!found) return std::nullopt;
    for (const RouteSegment& piece : *found) appendJoined(route, piece);
    if (!route.empty()) leg.start = route.back().at(1);
  }
  return route;
}

}  // namespace workcell
