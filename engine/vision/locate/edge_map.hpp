#pragma once

#include "vision/rgbd_image.hpp"

namespace workcell::vision {

/// What lies between a pixel and the next one along its row or column.
enum class Edge : uint8_t {
  None,
  Step,     ///< the colour or the shade changes, as at a crease, or the depth ends
  Falling,  ///< the depth jumps, and the next pixel is the farther
  Rising,   ///< the depth jumps, and the next pixel is the nearer
};

struct EdgeMap {
  explicit EdgeMap(const RgbdImage& image);

  double depthNoise = 0;                   ///< m, as the picture itself shows it
  std::array<std::vector<Edge>, 2> after;  ///< each pixel: to its right, and below it
};

}  // namespace workcell::vision
