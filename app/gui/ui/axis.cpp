#include "gui/ui/axis.hpp"

#include "gui/ui/widgets.hpp"

namespace workcell {

float Axis::position(double value) const {
  return from + (to - from) * static_cast<float>(std::clamp((value - range.low) / range.length(), -50.0, 50.0));
}

std::vector<Tick> Axis::ticks(float spacing) const {
  const double least = range.length() * spacing / std::abs(to - from);
  if (!std::isnormal(least)) return {};
  const double decade = std::pow(10, std::floor(std::log10(least)));
  const double step = decade * (least > 5 * decade ? 10 : least > 2 * decade ? 5 : least > decade ? 2 : 1);
  const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
  std::vector<Tick> result;
  for (double i = std::ceil(range.low / step); i * step <= range.high && result.size() < 200; ++i) {
    result.push_back({position(i * step), formatFixed(i * step, decimals)});
  }
  return result;
}

}  // namespace workcell
