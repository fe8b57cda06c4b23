#pragma once

#include "render/draw_list.hpp"
#include "render/shaders.hpp"

namespace workcell {

/// Draws lines as smooth-edged strips of a width in pixels, which core OpenGL does not offer.
class LinePainter {
 public:
  /// `magnification` scales the widths.
  void load(const std::vector<DrawLine>& lines, const Camera& camera, PictureSize size, double magnification);
  /// The lines that were last loaded, into the bound framebuffer, with blending on.
  void draw() const;

 private:
  Shader shader_ = lineShader();
  GlObject vertices_{GlObject::Kind::Buffer};
  GlObject layout_{GlObject::Kind::VertexArray};
  GLsizei vertexCount_ = 0;
};

}  // namespace workcell
