#pragma once

#include "gui/session.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {

/// The scene's text, read again whenever typing pauses, with its mistake or warnings below.
class TextPane {
 public:
  void draw(Session& session);

 private:
  void commit(Session& session);
  void decorate(ImGuiWindow& window, int markedLine, ImU32 color);

  std::string typed_;
  std::string known_;  ///< the editor's text when it was last taken or given
  double typedAt_ = 0;
  bool sameBurst_ = false;  ///< what is typed without leaving the pane is one step to undo
  int scrolledTo_ = 0;
};

}  // namespace workcell
