#include "navigation/route_follower.hpp"

namespace workcell {

double RouteFollower::Loop::output(double error, double missedSpeed, double step) {
  constexpr double kProportional = 6;   // 1/s
  constexpr double kIntegral = 12;      // 1/s
  constexpr double kLargestMiss = 0.5;  // m/s or rad/s; more is a jump of the estimate
  constexpr double kDerivative = 0.3;
  constexpr double kSmoothingTime = 0.05;  // s; filters the derivative, as the estimated pose jumps
  constexpr double kLinearError = 0.02;  // m or rad; beyond it the base would overshoot, as its acceleration is limited
  const double rate = (error - smoothed.value_or(error)) / kSmoothingTime;
  smoothed = smoothed.value_or(error) + step * rate;
  integral += step * kIntegral * (std::clamp(missedSpeed, -kLargestMiss, kLargestMiss) - integral);
  const double eased = error / std::sqrt(std::max(std::abs(error) / kLinearError, 1.0));
  return kProportional * eased + integral + kDerivative * rate;
}

FloorSpeed RouteFollower::steer(const TimedRoute::Point& reference, const FloorPose& pose,
                                const FloorSpeed& commanded) {
  constexpr double kShortestLookAhead = 0.12;  // m
  constexpr double kLookAheadTime = 0.6;       // s
  constexpr double kCreepSpeed = 0.1;          // m/s; the base straightens up as it comes to rest
  constexpr double kSteepestApproach = 0.4;    // rad
  const FloorSpeed& speed = reference.speed;
  const Vec2 offset = reference.pose.local(pose.position);
  const double lookAhead = kShortestLookAhead + kLookAheadTime * std::abs(speed.ahead);
  const double approach = std::clamp(-offset.y() / lookAhead, -kSteepestApproach, kSteepestApproach) *
                          std::clamp(speed.ahead / kCreepSpeed, -1.0, 1.0);
  FloorSpeed missed;
  if (last_)
    missed = {commanded.ahead - last_->local(pose.position).x() / step_,
              commanded.turn - wrapAngle(pose.heading - last_->heading) / step_};
  last_ = pose;
  return {
      speed.ahead + along_.output(-offset.x(), missed.ahead, step_),
      speed.turn + heading_.output(wrapAngle(reference.pose.heading + approach - pose.heading), missed.turn, step_)};
}

}  // namespace workcell
