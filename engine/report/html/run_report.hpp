#pragma once

#include "record/recording.hpp"
#include "report/html/page.hpp"

namespace workcell {

struct CellPicture {
  std::string jpeg;
  std::string whyAbsent;
};

/// The text of report.html. The picture comes last, so that the recording need not be kept while it is drawn.
class RunReport {
 public:
  /// `sceneFile` is the copy of the scene that stands beside the report, if there is one.
  explicit RunReport(const Recording& recording, const std::string& sceneFile = {});

  std::string text(const CellPicture& picture) const;

 private:
  std::string title_;
  Html abovePicture_, belowPicture_;
};

}  // namespace workcell
