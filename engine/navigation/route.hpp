#pragma once

#include <optional>
#include <string>

#include "motion/motion_error.hpp"
#include "navigation/outline.hpp"

namespace workcell {

inline Vec2 headingVector(double heading) { return {std::cos(heading), std::sin(heading)}; }

/// Where a base stands: the point that it turns about, and the direction of its x axis.
struct FloorPose {
  Vec2 position = Vec2::Zero();
  double heading = 0;

  Vec2 operator*(const Vec2& point) const { return position + Eigen::Rotation2Dd(heading) * point; }

  /// A point of the floor in this frame.
  Vec2 local(const Vec2& point) const { return Eigen::Rotation2Dd(-heading) * (point - position); }
};

/// A frame seen from above.
inline FloorPose onFloor(const Pose& X_WF) { return {X_WF.p.head<2>(), std::atan2(X_WF.R(1, 0), X_WF.R(0, 0))}; }

/// A straight line (no turn), a turn in place (no length) or an arc. A mecanum base can also slide.
struct RouteSegment {
  FloorPose start;
  double length = 0;             ///< negative in reverse
  double turn = 0;               ///< counter-clockwise
  std::optional<double> course;  ///< of a slide: the direction that it keeps to, however the base turns

  FloorPose at(double fraction) const;
  double curvature() const { return length == 0 ? 0 : turn / length; }
};

/// Each segment starts where the last one ends; headings are not wrapped.
using Route = std::vector<RouteSegment>;

struct FloorObstacle {
  std::string name;
  FloorOutline outline;
};

struct RouteRequest {
  FloorOutline footprint;  ///< in the base's frame
  FloorPose start;
  Vec2 goal = Vec2::Zero();
  std::optional<double> heading;  ///< at the goal
  std::vector<Vec2> waypoints;    ///< if any, the route runs straight from each to the next, and is only checked
  double clearance = 0.05;        ///< or half of the gap, from an obstacle that the start or the goal is nearer to
  double rounding = 0.6;          ///< corners become arcs that start at most this far before them; 0 turns in place
  double turningRadius = 0;       ///< of a steered base, which searches its way even between waypoints
  bool slides = false;            ///< whether the base can move sideways
};

/// A short route. It backs up only where that saves much. Throws MotionError.
Route planRoute(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles);

/// Likewise, but it searches a way from each waypoint to the next.
Route planDetour(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles);

}  // namespace workcell
