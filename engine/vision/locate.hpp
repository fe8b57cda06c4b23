#pragma once

#include <string>

#include "vision/part_model.hpp"
#include "vision/rgbd_image.hpp"

namespace workcell::vision {

/// A part that has been found.
struct Match {
  Pose X_WM;                ///< of the poses that look alike, the most upright
  double shareInView = 0;   ///< of the pixels that it would cover if nothing hid it
  double rmsError = 0;      ///< m, of the measured points from its surface
  std::vector<int> pixels;  ///< that show it
};

struct Located {
  std::vector<Match> matches;  ///< the one most in view first; of equals, the highest
  std::string whyNone;         ///< as in "nothing in the picture has that colour"
};

/// Finds a shape in a picture, from its pixels alone. `X_WC` is where the camera is believed to be.
Located locate(const RgbdImage& image, const Pose& X_WC, const PartModel& model, const std::optional<Color>& color);

/// Draws a line just outside the model's silhouette.
void drawOutline(Image& picture, const Intrinsics& intrinsics, const PartModel& model, const Pose& X_CM,
                 const Color& color);

}  // namespace workcell::vision
