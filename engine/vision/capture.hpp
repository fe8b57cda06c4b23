#pragma once

#include <span>

#include "core/random.hpp"
#include "model/geometry.hpp"
#include "vision/rgbd_image.hpp"

namespace workcell::vision {

struct Optics {
  Intrinsics intrinsics;
  double nearest = 0;  ///< the range in which it measures depth
  double farthest = kInfinity;
  double depthNoise = 0;  ///< m: the standard deviation of each pixel's depth
  double colorNoise = 0;  ///< the same for red, green and blue, as a share of white
};

/// A body to be seen.
struct Subject {
  const Geometries* shapes = nullptr;  ///< null for an endless floor in its x-y plane
  Pose X_WB;
  int label = 0;
};

struct Capture {
  RgbdImage image;
  std::vector<int> labels;  ///< of the subject in each pixel; -1 for none
};

/// The share of its own colour that a surface shows when it faces away from the light. Facing it, it shows all.
inline constexpr double kDarkestShade = 0.5;

/// Matt surfaces under a light from above, with no shadows. The same arguments give the same bits on any machine.
Capture capture(const Optics& optics, const Pose& X_WC, std::span<const Subject> subjects, Random& random);

}  // namespace workcell::vision
