#include "render/canvas.hpp"

#include <algorithm>

namespace workcell {
namespace {

/// More bands would save little, and each costs the time to place the triangles that reach into it.
int bandHeightFor(int height) {
  constexpr int kMostBands = 6;
  constexpr int kTileSide = 64;  // of software OpenGL
  return std::min(height, kTileSide * (1 + (height - 1) / (kMostBands * kTileSide)));
}

void confineTo(const PixelRegion& region) {
  glEnable(GL_SCISSOR_TEST);
  glScissor(region.min().x(), region.min().y(), region.sizes().x(), region.sizes().y());
}

}  // namespace

Canvas::Canvas(PictureSize size, int samples)
    : mask(GL_R8, GL_RED, size),
      picture(GL_RGBA8, GL_RGBA, size),
      samples_(samples),
      bandHeight_(samples > 0 ? bandHeightFor(size.height) : size.height) {
  const auto attach = [&](const GlObject& buffer, GLenum format, GLenum attachment) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size.width, bandHeight_);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
  };
  bindScene();
  attach(depth_, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
  if (samples > 0) attach(color_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
}

void Canvas::bindScene() const {
  glBindFramebuffer(GL_FRAMEBUFFER, (samples_ > 0 ? multisampled_ : picture.framebuffer).name());
}

PixelRegion Canvas::pixelsOf(const PictureRegion& region, double margin) const {
  const Eigen::Array2d low = ((region.min().array() + 1) * halfSize() - margin).floor().max(0);
  const Eigen::Array2d high = ((region.max().array() + 1) * halfSize() + margin).ceil().min(2 * halfSize());
  return {low.cast<int>().matrix(), high.cast<int>().matrix()};
}

void Canvas::paint(const PixelRegion& region, const std::function<void(const PictureRegion&)>& drawScene) const {
  const auto [width, height] = picture.size;
  for (int bottom = region.min().y() / bandHeight_ * bandHeight_; bottom < region.max().y(); bottom += bandHeight_) {
    const int top = std::min(bottom + bandHeight_, height);
    const PixelRegion part = region.intersection({Eigen::Vector2i(0, bottom), Eigen::Vector2i(width, top)});
    bindScene();
    glViewport(0, -bottom, width, height);
    confineTo(part.translated(Eigen::Vector2i(0, -bottom)));
    drawScene({Vec2(part.min().cast<double>().array() / halfSize() - 1),
               Vec2(part.max().cast<double>().array() / halfSize() - 1)});
    if (samples_ == 0) continue;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, picture.framebuffer.name());
    confineTo(part);
    glBlitFramebuffer(0, 0, width, top - bottom, 0, bottom, width, top, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }
  picture.bind();
  confineTo(region);
}

}  // namespace workcell
