#pragma once

#include "model/mesh.hpp"

namespace workcell {

class GlObject;

/// A picture in the current OpenGL context, for a user interface to show.
class ImageTexture {
 public:
  explicit ImageTexture(const Image& image);
  ~ImageTexture();

  /// OpenGL's name for it. Its first row is the top one.
  unsigned name() const;

 private:
  std::unique_ptr<GlObject> texture_;
};

}  // namespace workcell
