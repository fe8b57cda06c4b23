#pragma once

#include "report/html/page.hpp"
#include "simulation/recording.hpp"

namespace workcell {

struct CellPicture {
  std::string jpeg;
  std::string whyAbsent;
};

/// The text of report.html.
std::string runReportHtml(const Recording& recording, const CellPicture& picture = {});

}  // namespace workcell
