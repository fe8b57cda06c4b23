#pragma once

#include "gui/ui/widgets.hpp"
#include "render/camera.hpp"

namespace workcell {

/// A camera's picture where it lies on the screen, in points.
struct ScreenView {
  Camera camera;
  ImRect area;

  PictureSize size() const;
  Ray ray(ImVec2 at) const;
  std::optional<ImVec2> project(const Vec3& point) const;
};

/// A short text under a point of the view, kept inside it.
void drawTag(const ScreenView& view, ImVec2 near, const std::string& text, ImU32 color);

/// Handles that move and turn a pose: an arrow and a ring for each world axis, and a knob that moves across the view.
class Gizmo {
 public:
  /// A level pose keeps its height, and turns only about z.
  enum class Freedom { All, Level };

  /// Call right after the viewport's own button. Returns where the pose is being dragged to, if it is.
  std::optional<Pose> update(const ScreenView& view, const Pose& pose, Freedom freedom = Freedom::All);
  bool dragging() const { return drag_.has_value(); }
  bool byKnob() const { return drag_ && drag_->handle == 0; }

 private:
  struct Handle {
    enum class Kind { Knob, Arrow, Ring };

    Kind kind = Kind::Knob;
    int axis = 0;
    std::vector<ImVec2> line;  ///< on the screen
  };
  struct Drag {
    size_t handle = 0;
    Pose start;
    ImVec2 pointer;
  };

  static std::vector<Handle> handlesAround(const ScreenView& view, const Vec3& centre, Freedom freedom);
  static void drawHandle(const Handle& handle, bool lit);
  Pose dragged(const ScreenView& view, const Handle& handle, Freedom freedom) const;

  std::optional<Drag> drag_;
};

}  // namespace workcell
