#pragma once

#include "navigation/route.hpp"

namespace workcell {

/// Of a base: ahead and to the left in m/s, and counter-clockwise in rad/s.
struct FloorSpeed {
  double ahead = 0;
  double turn = 0;
  double left = 0;
};

struct SteeringLimits {
  double wheelbase = 0;
  double curvature = kInfinity;  ///< 1/m, at full lock
  double rate = kInfinity;       ///< of the curvature, 1/(m·s)
};

struct DriveLimits {
  FloorSpeed speed;
  FloorSpeed acceleration;  ///< `ahead` also bounds the sideways acceleration in a bend
  /// What the wheels' top speed allows, ahead alone and turning alone. A motion that does both shares it out.
  FloorSpeed wheelSpeed{kInfinity, kInfinity};
  std::optional<SteeringLimits> steering;
};

/// A route as a motion in time, from rest to rest. It stops to turn in place or to back up. A moving average smooths
/// the rest, so that neither acceleration nor the rate of turn jumps; that cuts a bend by some millimetres.
/// A steered base slows where the curvature changes, so that its steering keeps up, and steers at rest before it sets
/// off.
class TimedRoute {
 public:
  struct Point {
    FloorPose pose;
    FloorSpeed speed;
    double progress = 0;   ///< the index of the segment, plus the fraction of it
    double curvature = 0;  ///< that a steered base is to steer
    bool reverses = false;
  };

  /// `route` is not empty. `curvature` is what the steering stands at.
  TimedRoute(const Route& route, const DriveLimits& limits, double curvature = 0);

  double duration() const;
  Point at(double time) const;

 private:
  /// x, y, heading, progress, curvature, and −1 in reverse or else 1
  using Tick = Vec6;

  void addStretch(const Route& route, size_t first, size_t end, const DriveLimits& limits);

  void addSteeringAtRest(Tick tick, const SteeringLimits& steering);

  double curvature_;  ///< after the last tick so far
  std::vector<Tick> ticks_;
};

/// What lies within `distance` metres after `progress`.
Route routeAhead(const Route& route, double progress, double distance);

}  // namespace workcell
