#pragma once

#include "gui/session.hpp"

namespace workcell {

/// The steps of each program, with the one at the playhead lit.
class ProgramList {
 public:
  void draw(Session& session);

 private:
  int scrolledTo_ = 0;  ///< a line of the scene
};

}  // namespace workcell
