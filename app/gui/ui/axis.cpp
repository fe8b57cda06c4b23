#include "gui/ui/axis.hpp"

#include <algorithm>
#include <cmath>

namespace workcell {

float Axis::position(double value) const {
  return from + (to - from) * static_cast<float>(std::clamp((value - range.low) / range.length(), -50.0, 50.0));
}

std::vector<Tick> Axis::ticks(float spacing) const {
  std::vector<Tick> result;
  for (const RoundValue& round : roundValues(range, std::abs(to - from) / spacing)) {
    result.push_back({position(round.value), round.text});
  }
  return result;
}

}  // namespace workcell
