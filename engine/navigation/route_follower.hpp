#pragma once

#include "navigation/timed_route.hpp"

namespace workcell {

/// Steers a base after a moving reference. The distance along the way and the heading each have a PID loop on top of
/// the reference's own speed. A base cannot move sideways, so an offset to the side turns the heading that is aimed
/// for, towards a point some way ahead on the route.
/// The integral term sums the base's commanded speed less its real one, so it makes up for skidding and
/// cannot wind up against the acceleration limits.
class RouteFollower {
 public:
  explicit RouteFollower(double step) : step_(step) {}

  /// `commanded` is the speed that the wheels were given in the last step.
  FloorSpeed steer(const TimedRoute::Point& reference, const FloorPose& pose, const FloorSpeed& commanded);

 private:
  struct Loop {
    double output(double error, double missedSpeed, double step);

    double integral = 0;
    std::optional<double> smoothed;
  };

  double step_;
  std::optional<FloorPose> last_;
  Loop along_, heading_;
};

}  // namespace workcell
