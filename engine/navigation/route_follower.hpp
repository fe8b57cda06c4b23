#pragma once

#include "navigation/timed_route.hpp"

namespace workcell {

/// Steers a base after a moving reference, with PID loops on top of the reference's own speed. Their integral terms sum
/// the base's commanded speed less its real one, so they make up for skidding and cannot wind up against the
/// acceleration limits.
///
/// Each function is for one kind of base. `commanded` is the speed that the wheels were given in the last step.
class RouteFollower {
 public:
  struct CarCommand {
    double ahead = 0;
    double curvature = 0;
  };

  explicit RouteFollower(double step) : step_(step) {}

  /// It cannot move sideways, so an offset to the side turns the heading that is aimed for, towards a point some way
  /// ahead on the route.
  FloorSpeed steerDifferential(const TimedRoute::Point& reference, const FloorPose& pose, const FloorSpeed& commanded);

  FloorSpeed steerMecanum(const TimedRoute::Point& reference, const FloorPose& pose, const FloorSpeed& commanded);

  /// With the offset y and the heading error θ, the curvature is the route's less y / ℓ² ± 2 θ / ℓ. That is critically
  /// damped over the distance ℓ, ahead (+) or in reverse (−).
  CarCommand steerCar(const TimedRoute::Point& reference, const FloorPose& pose, const FloorSpeed& commanded,
                      const SteeringLimits& steering);

 private:
  struct Loop {
    double output(double error, double missedSpeed, double step);

    double integral = 0;
    std::optional<double> smoothed;
  };

  /// The commanded speed less the real one, since the last call.
  FloorSpeed missedSpeed(const FloorPose& pose, const FloorSpeed& commanded);

  double step_;
  std::optional<FloorPose> last_;
  Loop along_, across_, heading_;
};

}  // namespace workcell
