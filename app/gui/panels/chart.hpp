#pragma once

#include "gui/document.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {

struct Curve {
  size_t channel = 0;
  ImU32 color = 0;
};

/// Curves of one unit against time.
struct Chart {
  std::string unit;
  std::vector<Curve> curves;
};

/// Draws it, and lets the pointer scrub, zoom and pan. Returns the time under the pointer.
std::optional<double> drawChart(Document& document, const Chart& chart, const ImRect& area, bool withLimits);

}  // namespace workcell
