#include "report/plot_range.hpp"

#include <fmt/format.h>

#include <cmath>

namespace workcell {

std::vector<RoundValue> roundValues(Interval range, double most) {
  const double least = range.length() / most;
  if (!std::isnormal(least)) return {};
  const double decade = std::pow(10, std::floor(std::log10(least)));
  const double step = decade * (least > 5 * decade ? 10 : least > 2 * decade ? 5 : least > decade ? 2 : 1);
  const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
  std::vector<RoundValue> result;
  for (int i = 0; i <= most; ++i) {
    const double value = (std::ceil(range.low / step) + i) * step;
    if (value <= range.high) result.push_back({value, formatFixed(value, decimals)});
  }
  return result;
}

std::string formatFixed(double value, int decimals) {
  const std::string digits = fmt::format("{:.{}f}", std::abs(value), decimals);
  return value < 0 && digits.find_first_not_of("0.") != std::string::npos ? "−" + digits : digits;
}

}  // namespace workcell
