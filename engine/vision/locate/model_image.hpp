#pragma once

#include "vision/part_model.hpp"
#include "vision/raster.hpp"

namespace workcell::vision {

/// The model alone at a pose, as the camera would see it if its picture went on beyond its border.
class ModelImage {
 public:
  ModelImage(const Intrinsics& intrinsics, const PartModel& model, const Pose& X_CM)
      : box_(pixelsOf(intrinsics, model.box, X_CM, surroundings(intrinsics))),
        raster_(window(intrinsics, box_), Raster::Normals::Flat) {
    raster_.draw(model.shapes, X_CM, 0);
  }

  const PixelBox& box() const { return box_; }

  /// Null where the model is not.
  const Raster::Fragment* at(int u, int v) const {
    if (!box_.contains(Eigen::Vector2i(u, v))) return nullptr;
    const auto& fragment = raster_.fragments()[raster_.intrinsics().index(u - box_.min().x(), v - box_.min().y())];
    return fragment.label < 0 ? nullptr : &fragment;
  }

  /// Calls `visit(u, v, fragment)` wherever the model is.
  template <class Visit>
  void forEachPixel(Visit visit) const {
    for (int v = box_.min().y(); v <= box_.max().y(); ++v) {
      for (int u = box_.min().x(); u <= box_.max().x(); ++u) {
        if (const Raster::Fragment* fragment = at(u, v)) visit(u, v, *fragment);
      }
    }
  }

 private:
  static PixelBox surroundings(const Intrinsics& whole) {
    const Eigen::Vector2i size(whole.width, whole.height);
    return {-size / 2, size + size / 2};
  }

  static Intrinsics window(const Intrinsics& whole, const PixelBox& box) {
    if (box.isEmpty()) return {};
    return {box.sizes().x() + 1, box.sizes().y() + 1, whole.focal, whole.cx - box.min().x(), whole.cy - box.min().y()};
  }

  PixelBox box_;
  Raster raster_;
};

}  // namespace workcell::vision
