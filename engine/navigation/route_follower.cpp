#include "navigation/route_follower.hpp"

#include <utility>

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

FloorSpeed RouteFollower::missedSpeed(const FloorPose& pose, const FloorSpeed& commanded) {
  const std::optional<FloorPose> last = std::exchange(last_, pose);
  if (!last) return {};
  const Vec2 moved = last->local(pose.position);
  return {commanded.ahead - moved.x() / step_, commanded.turn - wrapAngle(pose.heading - last->heading) / step_,
          commanded.left - moved.y() / step_};
}

FloorSpeed RouteFollower::steerDifferential(const TimedRoute::Point& reference, const FloorPose& pose,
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
  const FloorSpeed missed = missedSpeed(pose, commanded);
  return {
      speed.ahead + along_.output(-offset.x(), missed.ahead, step_),
      speed.turn + heading_.output(wrapAngle(reference.pose.heading + approach - pose.heading), missed.turn, step_)};
}

FloorSpeed RouteFollower::steerMecanum(const TimedRoute::Point& reference, const FloorPose& pose,
                                       const FloorSpeed& commanded) {
  const FloorSpeed missed = missedSpeed(pose, commanded);
  const Vec2 error = pose.local(reference.pose.position);
  const double turn = wrapAngle(reference.pose.heading - pose.heading);
  const Vec2 speed = Eigen::Rotation2Dd(turn) * Vec2(reference.speed.ahead, reference.speed.left);
  return {speed.x() + along_.output(error.x(), missed.ahead, step_),
          reference.speed.turn + heading_.output(turn, missed.turn, step_),
          speed.y() + across_.output(error.y(), missed.left, step_)};
}

RouteFollower::CarCommand RouteFollower::steerCar(const TimedRoute::Point& reference, const FloorPose& pose,
                                                  const FloorSpeed& commanded, const SteeringLimits& steering) {
  constexpr double kSettlingLength = 0.5;  // wheelbases, at rest
  constexpr double kLagOfSwing = 0.3;  // of the time from straight to full lock: slow steering must look further ahead
  constexpr double kLeastLag = 0.15;   // s
  const Vec2 offset = reference.pose.local(pose.position);
  const double turn = wrapAngle(pose.heading - reference.pose.heading);
  const double lag = kLeastLag + kLagOfSwing * steering.curvature / steering.rate;
  const double length = kSettlingLength * steering.wheelbase + lag * std::abs(reference.speed.ahead);
  return {reference.speed.ahead + along_.output(-offset.x(), missedSpeed(pose, commanded).ahead, step_),
          reference.curvature - offset.y() / square(length) - (reference.reverses ? -2 : 2) * turn / length};
}

}  // namespace workcell
