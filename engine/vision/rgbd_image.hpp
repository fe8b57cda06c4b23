#pragma once

#include "model/mesh.hpp"
#include "vision/intrinsics.hpp"

namespace workcell::vision {

/// All that a real depth camera gives.
struct RgbdImage {
  Intrinsics intrinsics;
  Image color;
  std::vector<float> depth;  ///< m along z, top row first; 0 where there is nothing in range

  Vec3 point(int pixel) const {
    const int row = pixel / intrinsics.width;
    return static_cast<double>(depth[pixel]) * intrinsics.ray(pixel % intrinsics.width, row);
  }
};

}  // namespace workcell::vision
