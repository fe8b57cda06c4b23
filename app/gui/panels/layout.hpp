#pragma once

#include "gui/editor/text_pane.hpp"
#include "gui/panels/plots.hpp"
#include "gui/panels/program_list.hpp"
#include "gui/panels/scene_tree.hpp"
#include "gui/panels/teleop_panel.hpp"
#include "gui/panels/viewport.hpp"

namespace workcell {

/// Arranges the panels of an open document in resizable panes.
class Layout {
 public:
  /// Returns the viewport's area.
  ImRect draw(Session& session, Renderer& renderer, double framesPerSecond);

  Viewport& viewport() { return viewport_; }
  const Viewport& viewport() const { return viewport_; }

 private:
  SceneTree tree_;
  ProgramList program_;
  Viewport viewport_;
  TeleopPanel teleop_;
  Plots plots_;
  TextPane text_;
  std::string edited_;
};

}  // namespace workcell
