#pragma once

#include <string>
#include <vector>

#include "report/plot_range.hpp"

namespace workcell {

struct Tick {
  float position = 0;
  std::string text;
};

/// Maps a range of values to positions on the screen.
struct Axis {
  Interval range;
  float from = 0;
  float to = 1;

  /// Far outside the range it is held back, since single precision would draw such a line wrongly.
  float position(double value) const;
  double value(float at) const { return range.low + range.length() * (at - from) / (to - from); }
  /// At round values, at least `spacing` points apart.
  std::vector<Tick> ticks(float spacing) const;
};

}  // namespace workcell
