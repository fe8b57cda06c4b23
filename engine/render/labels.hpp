#pragma once

#include <functional>

#include "render/camera.hpp"

namespace workcell {

/// Words about a point of a picture. All is in pixels.
struct Label {
  std::string text;
  Vec2 anchor = Vec2::Zero();
  Eigen::AlignedBox2d box;  ///< where it is written, once it is placed
};

/// Gives each label, in order, the nearest box by its anchor that covers no other label or anchor. Those that find no
/// room, or are not in the picture, are left out.
void placeLabels(std::vector<Label>& labels, PictureSize size, const std::function<Vec2(const std::string&)>& sizeOf);

/// Places the labels and writes them, each joined to its anchor by a line. Throws InputError where there is no font.
void paintLabels(Image& image, std::vector<Label> labels);

}  // namespace workcell
