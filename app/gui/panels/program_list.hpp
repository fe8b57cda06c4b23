#pragma once

#include "gui/panels/program_rows.hpp"

namespace workcell {

/// The steps of each program, with the one at the playhead lit.
class ProgramList {
 public:
  void draw(Session& session);

 private:
  void readSteps(const Session& session);

  ProgramRows written_;
  std::weak_ptr<Document> writtenFor_;
  int revision_ = 0;
  int scrolledTo_ = 0;  ///< a line of the scene
};

}  // namespace workcell
