#pragma once

#include "gui/editor/manipulator.hpp"
#include "gui/panels/camera_inset.hpp"
#include "gui/quality_governor.hpp"
#include "gui/session.hpp"
#include "gui/ui/gizmo.hpp"

namespace workcell {

/// The 3D view. Its picture is drawn only when it changes: quickly while things move, then once at its best.
class Viewport {
 public:
  void draw(Session& session, Renderer& renderer, const ImRect& area);
  /// Whether the picture is still to be drawn at its best.
  bool rough() const { return rough_; }
  /// Call when something else has used the renderer.
  void invalidate() { drawn_ = {}; }

 private:
  void dragTool(Jog& jog, const ScreenView& view);
  void render(Renderer& renderer, const DrawList& list, const ScreenView& view, bool playing);

  Gizmo gizmo_;
  Manipulator manipulator_;
  CameraInset inset_;
  // From a still camera only what moves is drawn again, which affords a better quality.
  QualityGovernor stillView_{Quality::Smooth};
  QualityGovernor movingView_{Quality::Plain};
  Camera camera_;
  Fingerprint drawn_;
  double changedAt_ = 0;
  bool rough_ = false;
};

}  // namespace workcell
