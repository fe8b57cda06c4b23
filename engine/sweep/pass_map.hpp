#pragma once

#include "report/html/page.hpp"
#include "sweep/results.hpp"

namespace workcell {

/// Where a sweep passes, over two of its varied fields: a grid where each has few values, else a chart of its runs.
/// `labels` has one for each variation. Empty if the values suit neither.
Html passMap(const SweepResults& results, const std::vector<std::string>& labels, size_t across, size_t down);

}  // namespace workcell
