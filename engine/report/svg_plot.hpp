#pragma once

#include "report/decimation.hpp"

namespace workcell {

/// An SVG file of these channels over `times`: a chart for each unit, with a legend, and limits dashed.
/// `withLimits` widens the charts so that every limit shows.
std::string signalsSvg(const Recording& recording, const std::vector<size_t>& channels, Interval times,
                       bool withLimits);

}  // namespace workcell
