#include "report/plot_range.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace workcell {

Interval including(Interval range, double value) {
  return std::isfinite(value) ? Interval{std::min(range.low, value), std::max(range.high, value)} : range;
}

Interval withMargin(Interval range, double least) {
  if (range.length() < 0) return {};
  const double margin = std::max({0.07 * range.length(), 1e-4 * std::abs(range.high), least});
  return range.low == 0 && range.high == 0 ? Interval{-1, 1} : Interval{range.low - margin, range.high + margin};
}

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

std::string shortNumber(double value) {
  if (!std::isfinite(value)) return "–";
  const double size = std::abs(value);
  return formatFixed(value, size >= 1000 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : 3);
}

}  // namespace workcell
