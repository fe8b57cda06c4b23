#pragma once

#include "record/recording.hpp"
#include "render/camera.hpp"
#include "render/draw_list.hpp"

namespace workcell {

struct Overlays {
  bool frames = false;  ///< added by whoever has the camera, since they come with names
  bool collisions = false;
  bool contacts = false;
  bool plannedPath = false;
  bool trail = false;
  bool cameras = false;  ///< their fields of view
};

/// A moment of a run, as it is to be drawn.
struct Moment {
  /// Poses are interpolated between samples. The recording must hold a sample.
  Moment(const Recording& recording, double time);

  size_t sample = 0;
  std::vector<std::optional<Pose>> poses;  ///< of each body; none for one that is not in the cell
};

/// An item's id is the number of its body.
DrawList drawRun(const Recording& recording, const Moment& moment, const Overlays& overlays = {});

/// The view that the scene asks for; by default it holds the cell and all that has moved in it.
Camera firstView(const Recording& recording, PictureSize size);

/// The same view, holding these boxes.
Camera viewOf(const ViewSpec& view, const std::vector<Bounds>& boxes, PictureSize size);

}  // namespace workcell
