#pragma once

#include "navigation/route.hpp"

namespace workcell {

/// Of a base: ahead in m/s, and counter-clockwise in rad/s.
struct FloorSpeed {
  double ahead = 0;
  double turn = 0;
};

struct DriveLimits {
  FloorSpeed speed;
  FloorSpeed acceleration;  ///< `ahead` also bounds the sideways acceleration in a bend
};

/// A route as a motion in time, from rest to rest. It stops to turn in place or to back up. A moving average smooths
/// the rest, so that neither acceleration nor the rate of turn jumps; that cuts a bend by some millimetres.
class TimedRoute {
 public:
  struct Point {
    FloorPose pose;
    FloorSpeed speed;
    double progress = 0;  ///< the index of the segment, plus the fraction of it
  };

  /// `route` is not empty.
  TimedRoute(const Route& route, const DriveLimits& limits);

  double duration() const;
  Point at(double time) const;

 private:
  /// x, y, heading and progress
  using Tick = Eigen::Vector4d;

  void addStretch(const Route& route, size_t first, size_t end, const DriveLimits& limits);

  std::vector<Tick> ticks_;
};

/// What lies within `distance` metres after `progress`.
Route routeAhead(const Route& route, double progress, double distance);

}  // namespace workcell
