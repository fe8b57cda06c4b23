#include "model/drivetrain.hpp"

#include <algorithm>

namespace workcell {

double Motor::peakTorque(double speed) const {
  if (torqueCurve.empty()) return kInfinity;
  speed = std::abs(speed);
  const auto next = std::ranges::find_if(torqueCurve, [&](const Vec2& point) { return point.x() > speed; });
  if (next == torqueCurve.begin()) return next->y();
  const Vec2& before = *(next - 1);
  if (next == torqueCurve.end()) return before.y();
  return std::lerp(before.y(), next->y(), (speed - before.x()) / (next->x() - before.x()));
}

}  // namespace workcell
