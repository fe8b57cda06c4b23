#pragma once

#include "motion/route/timed_route.hpp"

namespace workcell {

/// Steers a base after a moving reference. The distance along the way and the heading each have a PID loop on top of
/// the reference's own speed. A base cannot move sideways, so an offset to the side turns the heading that is aimed
/// for, towards a point some way ahead on the route.
class RouteFollower {
 public:
  explicit RouteFollower(double step) : step_(step) {}

  FloorSpeed steer(const TimedRoute::Point& reference, const FloorPose& pose);

 private:
  struct Loop {
    double output(double error, double step);

    double integral = 0;
    std::optional<double> smoothed;
  };

  double step_;
  Loop along_, heading_;
};

}  // namespace workcell
