#pragma once

#include "render/renderer.hpp"

namespace workcell {

/// A renderer that needs no display. EGL is loaded only when one is made, so other commands do not pay for it.
class OffscreenRenderer {
 public:
  /// Throws InputError where there is no EGL or no OpenGL 3.3.
  OffscreenRenderer();
  ~OffscreenRenderer();

  Image draw(const DrawList& list, const Camera& camera, PictureSize size, Quality quality);

 private:
  class Context;
  std::unique_ptr<Context> context_;
  Renderer renderer_;
};

}  // namespace workcell
