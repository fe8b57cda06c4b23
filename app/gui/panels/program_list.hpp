#pragma once

#include "gui/document.hpp"

namespace workcell {

/// The steps of each program, with the one at the playhead lit.
class ProgramList {
 public:
  void draw(Document& document);

 private:
  int scrolledTo_ = 0;  ///< a line of the scene
};

}  // namespace workcell
