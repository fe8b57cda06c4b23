#pragma once

#include <functional>

#include "render/changes.hpp"
#include "render/gl_objects.hpp"

namespace workcell {

/// Part of a picture, in pixels from its bottom left corner.
using PixelRegion = Eigen::AlignedBox2i;

/// The buffers of one picture. Multisampled ones take eight times its memory, so they hold one band of it at a time;
/// without multisampling the scene is drawn straight into `picture`.
class Canvas {
 public:
  Canvas(PictureSize size, int samples);

  int samples() const { return samples_; }
  /// The region and a margin in pixels, within the picture.
  PixelRegion pixelsOf(const PictureRegion& region, double margin) const;
  /// Calls `drawScene` for each band of the region, with the part that drawing is then confined to.
  /// Leaves `picture` bound, and drawing confined to the region.
  void paint(const PixelRegion& region, const std::function<void(const PictureRegion&)>& drawScene) const;

  const TextureTarget mask, picture;

 private:
  void bindScene() const;
  Eigen::Array2d halfSize() const { return {picture.size.width / 2.0, picture.size.height / 2.0}; }

  int samples_;
  int bandHeight_;
  GlObject multisampled_{GlObject::Kind::Framebuffer};
  GlObject color_{GlObject::Kind::Renderbuffer};
  GlObject depth_{GlObject::Kind::Renderbuffer};
};

}  // namespace workcell
