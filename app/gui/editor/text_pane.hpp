#pragma once

#include "gui/session.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {

/// The scene's text, read again whenever typing pauses, with its mistake or warnings below.
class TextPane {
 public:
  void draw(Session& session);

 private:
  static int assist(ImGuiInputTextCallbackData* field);
  void commit(Session& session);
  void paint(ImGuiWindow& window, bool active) const;
  void decorate(ImGuiWindow& window, int markedLine, ImU32 color);

  std::string typed_;
  std::string known_;  ///< the editor's text when it was last taken or given
  size_t caret_ = 0;   ///< in bytes
  double typedAt_ = 0;
  bool sameBurst_ = false;  ///< what is typed without leaving the pane is one step to undo
  int scrolledTo_ = 0;
};

}  // namespace workcell
