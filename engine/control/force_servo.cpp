#include "control/force_servo.hpp"

#include <algorithm>

#include "control/controller.hpp"

namespace workcell {

double ForceServo::advance(double measured) {
  constexpr double kApproachSpeed = 0.015;   // m/s; slow enough to stop within the travel of the tip
  constexpr double kAcceleration = 0.5;      // m/s²; keeps the reference smooth for the arm
  constexpr double kBandwidth = 20;          // rad/s; well under that of the arm's position loop
  constexpr double kLandedFraction = 0.995;  // the approach only tends to the full force
  const double omega = bandwidthForStep(kBandwidth, step_);
  const double error = (force_ - measured) / stiffness_;
  landed_ = landed_ || measured > kLandedFraction * force_;
  if (landed_) slope_ += omega * omega * error * step_;
  const double wanted = landed_ ? slope_ + 2 * omega * error : std::min(2 * omega * error, kApproachSpeed);
  speed_ = std::clamp(wanted, speed_ - kAcceleration * step_, speed_ + kAcceleration * step_);
  return speed_ * step_;
}

}  // namespace workcell
