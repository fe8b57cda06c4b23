#pragma once

#include "gui/document.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {

inline ImU32 curveColor(const PlotChoice& plots, size_t channel) {
  return kCurveColors[plots.row(channel) % kCurveColors.size()];
}

/// Draws channels of one unit, and lets the pointer scrub, zoom and pan. Returns the time under the pointer.
std::optional<double> drawChart(Document& document, const std::vector<size_t>& channels, const ImRect& area,
                                bool withLimits);

}  // namespace workcell
