#include "control/force_servo.hpp"

#include <algorithm>
#include <cmath>

namespace workcell {

double ForceServo::advance(double measured) {
  constexpr double kApproachSpeed = 0.015;
  constexpr double kAcceleration = 0.5;
  const double omega = 20 * std::min(1.0, 0.001 / step_);
  const double error = (force_ - measured) / stiffness_;
  landed_ = landed_ || measured > 0.995 * force_;
  if (landed_) slope_ += omega * omega * error * step_;
  const double wanted = landed_ ? slope_ + 2 * omega * error : std::min(2 * omega * error, kApproachSpeed);
  speed_ = std::clamp(wanted, speed_ - kAcceleration * step_, speed_ + kAcceleration * step_);
  return speed_ * step_;
}

}  // namespace workcell
