#pragma once

#include "sweep/results.hpp"

namespace workcell {

/// The text of a sweep's report.html.
std::string sweepReportHtml(const SweepResults& results);

}  // namespace workcell
