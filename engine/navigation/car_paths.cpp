#include "navigation/car_paths.hpp"

namespace workcell {
namespace {

/// A circle that a car drives round, ahead or in reverse. Its radius is negative if the centre is to the car's right.
struct TurningCircle {
  Vec2 centre;
  double radius;
};

TurningCircle circleBeside(const FloorPose& pose, double radius) { return {pose * Vec2(0, radius), radius}; }

double directionOf(const Vec2& vector) { return std::atan2(vector.y(), vector.x()); }

/// The headings of the lines that leave one circle and join another: the step between the centres has the part
/// `to.radius − from.radius` to the left of such a line.
std::vector<double> tangentHeadings(const TurningCircle& from, const TurningCircle& to) {
  const Vec2 step = to.centre - from.centre;
  const double across = to.radius - from.radius;
  if (step.norm() <= std::abs(across)) return {};
  const double angle = std::asin(across / step.norm());
  return {directionOf(step) - angle, directionOf(step) + angle + kPi};
}

/// Paths that share a start, and grow piece by piece.
class PathFan {
 public:
  explicit PathFan(const FloorPose& start) : start_(start) {}

  /// Either way round, unless one way is nearly a whole circle.
  PathFan& arcTo(double heading, double radius) {
    constexpr double kLongestArc = 1.5 * kPi;
    for (size_t i = 0, count = paths_.size(); i < count; ++i) {
      const FloorPose pose = endOf(paths_[i]);
      const double turn = wrapAngle(heading - pose.heading);
      if (const double other = turn - std::copysign(2 * kPi, turn); std::abs(other) < kLongestArc) {
        paths_.push_back(paths_[i]);
        append(paths_.back(), {pose, other * radius, other});
      }
      append(paths_[i], {pose, turn * radius, turn});
    }
    return *this;
  }

  /// Straight, until it is level with the point.
  PathFan& lineTo(const Vec2& point) {
    for (Route& path : paths_) append(path, {endOf(path), endOf(path).local(point).x()});
    return *this;
  }

  void moveTo(std::vector<Route>& all) { std::ranges::move(paths_, std::back_inserter(all)); }

 private:
  FloorPose endOf(const Route& path) const { return path.empty() ? start_ : path.back().at(1); }

  static void append(Route& path, const RouteSegment& piece) {
    constexpr double kNotWorthDriving = 1e-3;  // m; feedback takes up what is left out
    if (std::abs(piece.length) > kNotWorthDriving) path.push_back(piece);
  }

  FloorPose start_;
  std::vector<Route> paths_{Route{}};
};

/// By way of a circle that touches both.
void addThreeArcs(const FloorPose& from, const FloorPose& to, double radius, std::vector<Route>& paths) {
  const Vec2 first = circleBeside(from, radius).centre;
  const Vec2 last = circleBeside(to, radius).centre;
  const double apart = (last - first).norm();
  if (apart >= 4 * std::abs(radius)) return;
  const double quarter = std::copysign(kPi / 2, radius);
  for (const double side : {-1.0, 1.0}) {
    const double direction = directionOf(last - first) + side * std::acos(apart / (4 * std::abs(radius)));
    const Vec2 middle = first + 2 * std::abs(radius) * headingVector(direction);
    PathFan(from)
        .arcTo(direction + quarter, radius)
        .arcTo(directionOf(middle - last) + quarter, -radius)
        .arcTo(to.heading, radius)
        .moveTo(paths);
  }
}

}  // namespace

std::vector<Route> carPaths(const FloorPose& from, const FloorPose& to, double radius) {
  std::vector<Route> paths;
  for (const double first : {radius, -radius}) {
    for (const double second : {radius, -radius}) {
      const TurningCircle last = circleBeside(to, second);
      for (const double heading : tangentHeadings(circleBeside(from, first), last))
        PathFan(from).arcTo(heading, first).lineTo(last.centre).arcTo(to.heading, second).moveTo(paths);
    }
    addThreeArcs(from, to, first, paths);
  }
  return paths;
}

std::vector<Route> carPaths(const FloorPose& from, const Vec2& to, double radius) {
  std::vector<Route> paths;
  for (const double first : {radius, -radius}) {
    for (const double heading : tangentHeadings(circleBeside(from, first), {to, 0}))
      PathFan(from).arcTo(heading, first).lineTo(to).moveTo(paths);
  }
  return paths;
}

}  // namespace workcell
