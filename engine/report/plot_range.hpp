#pragma once

#include <string>
#include <vector>

namespace workcell {

struct Interval {
  double low = 0;
  double high = 1;

  double length() const { return high - low; }
};

/// Widened to hold the value, if that is finite.
Interval including(Interval range, double value);

/// With room above and below. The `least` margin keeps rounding noise from filling a chart.
Interval withMargin(Interval range, double least = 1e-6);

struct RoundValue {
  double value = 0;
  std::string text;
};

/// The multiples within `range` of the least step of 1, 2 or 5 times a power of ten that gives at most `most` parts.
std::vector<RoundValue> roundValues(Interval range, double most);

/// With a true minus sign, and no sign on zero.
std::string formatFixed(double value, int decimals);

/// Four significant digits but no more than three decimals, with a true minus sign; a dash if it is not finite.
std::string shortNumber(double value);

}  // namespace workcell
