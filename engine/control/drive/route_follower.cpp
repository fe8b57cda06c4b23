#include "control/drive/route_follower.hpp"

namespace workcell {

double RouteFollower::Loop::output(double error, double step) {
  constexpr double kProportional = 6;  // 1/s
  constexpr double kIntegral = 6;      // 1/s²
  constexpr double kDerivative = 0.3;
  constexpr double kSmoothingTime = 0.05;
  constexpr double kLinearError = 0.02;  // m or rad; beyond it the base would overshoot, as its acceleration is limited
  const double rate = (error - smoothed.value_or(error)) / kSmoothingTime;
  smoothed = smoothed.value_or(error) + step * rate;
  integral = std::abs(error) < kLinearError ? integral + step * error : integral * (1 - step);
  const double eased = error / std::sqrt(std::max(std::abs(error) / kLinearError, 1.0));
  return kProportional * eased + kIntegral * integral + kDerivative * rate;
}

FloorSpeed RouteFollower::steer(const TimedRoute::Point& reference, const FloorPose& pose) {
  constexpr double kShortestLookAhead = 0.12;  // m
  constexpr double kLookAheadTime = 0.6;       // s
  constexpr double kCreepSpeed = 0.1;          // m/s; the base straightens up as it comes to rest
  constexpr double kSteepestApproach = 0.4;    // rad
  const FloorSpeed& speed = reference.speed;
  const Vec2 offset = reference.pose.local(pose.position);
  const double lookAhead = kShortestLookAhead + kLookAheadTime * std::abs(speed.ahead);
  const double approach = std::clamp(-offset.y() / lookAhead, -kSteepestApproach, kSteepestApproach) *
                          std::clamp(speed.ahead / kCreepSpeed, -1.0, 1.0);
  return {speed.ahead + along_.output(-offset.x(), step_),
          speed.turn + heading_.output(wrapAngle(reference.pose.heading + approach - pose.heading), step_)};
}

}  // namespace workcell
