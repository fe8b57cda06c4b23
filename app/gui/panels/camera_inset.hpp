#pragma once

#include "gui/document.hpp"
#include "gui/ui/widgets.hpp"
#include "render/image_texture.hpp"

namespace workcell {

/// The picture of the latest `locate` before the playhead, in a corner of the viewport. A click enlarges it.
class CameraInset {
 public:
  void draw(const Document& document, const ImRect& area);

 private:
  void load(const std::string& jpeg);

  std::string loaded_;
  std::optional<ImageTexture> texture_;
  PictureSize size_;
  bool large_ = false;
};

}  // namespace workcell
