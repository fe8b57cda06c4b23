#pragma once

#include "render/camera.hpp"
#include "render/draw_list.hpp"

namespace workcell {

/// From the cheapest to the best looking.
enum class Quality {
  Coarse,   ///< as Plain, at half the resolution
  Reduced,  ///< as Plain, at three quarters of the resolution
  Plain,    ///< hard shadows
  Smooth,   ///< adds anti-aliasing and soft shadows
  Fine,     ///< adds shade under and inside things
  Print,    ///< as Fine, at twice the resolution
};

/// Draws a DrawList over a floor grid; while the view stays, only what has changed is drawn again.
/// It needs the same current OpenGL 3.3 context for all its life.
class Renderer {
 public:
  using GlFunction = void (*)();

  /// `findFunction` looks up OpenGL's functions in that context. Throws InputError if it is older than 3.3.
  explicit Renderer(GlFunction (*findFunction)(const char*));
  ~Renderer();

  /// Into a picture of its own, which is finished on return. `lineScale` widens lines for dense screens.
  void draw(const DrawList& list, const Camera& camera, PictureSize size, Quality quality, double lineScale = 1);
  /// Fills the window with `surround` and copies the last picture into it, this far from its bottom left corner.
  void present(const Color& surround, const std::optional<Eigen::Vector2i>& corner) const;
  /// The last picture.
  Image read() const;
  /// Copies the last picture to a texture that lives as long as the renderer, and returns OpenGL's name for it.
  unsigned keep();

 private:
  class Passes;
  std::unique_ptr<Passes> passes_;
};

}  // namespace workcell
