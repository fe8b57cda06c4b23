#pragma once

#include "gui/editor/manipulator.hpp"
#include "gui/panels/camera_inset.hpp"
#include "gui/panels/jog_handles.hpp"
#include "gui/panels/measure_tool.hpp"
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
  void follow(Document& document, const Moment& moment, ScreenView& view);
  void render(Renderer& renderer, const DrawList& list, const ScreenView& view, bool playing);

  JogHandles jog_;
  MeasureTool measure_;
  Manipulator manipulator_;
  CameraInset inset_;
  std::string followed_;
  Vec3 followedAt_ = Vec3::Zero();
  // From a still camera only what moves is drawn again, which affords a better quality.
  QualityGovernor stillView_{Quality::Smooth};
  QualityGovernor movingView_{Quality::Plain};
  Camera camera_;
  Fingerprint drawn_;
  std::weak_ptr<Document> drawnFor_;  ///< a fingerprint has addresses in it, which another run may come to use
  double changedAt_ = 0;
  bool rough_ = false;
};

}  // namespace workcell
