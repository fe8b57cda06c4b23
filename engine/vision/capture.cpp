#include "vision/capture.hpp"

#include <algorithm>

#include "vision/raster.hpp"

namespace workcell::vision {
namespace {

constexpr Color kFloorColor{0.62F, 0.64F, 0.68F};
constexpr std::array<uint8_t, 3> kSkyColor{214, 220, 228};

/// Nearly normal, with a deviation of 1: the sum of eight even draws. It needs no logarithm, whose last bit differs
/// between processors.
double unitNoise(Random& random) {
  constexpr double kMean = 8 * 65535 / 2.0;
  constexpr double kDeviation = 53509.9;  // 65536 · √(8 / 12)
  uint64_t sum = 0;
  for (const uint64_t bits : {random.next(), random.next()})
    sum += (bits & 0xffff) + (bits >> 16 & 0xffff) + (bits >> 32 & 0xffff) + (bits >> 48);
  return (static_cast<double>(sum) - kMean) / kDeviation;
}

}  // namespace

Capture capture(const Optics& optics, const Pose& X_WC, std::span<const Subject> subjects, Random& random) {
  const Intrinsics& intrinsics = optics.intrinsics;
  const Pose X_CW = X_WC.inverse();
  Raster raster(intrinsics, Raster::Normals::Smooth);
  for (const Subject& subject : subjects) {
    if (subject.shapes != nullptr) raster.draw(*subject.shapes, X_CW * subject.X_WB, subject.label);
  }
  for (const Subject& subject : subjects) {
    if (subject.shapes == nullptr) raster.drawPlane(X_CW * subject.X_WB, kFloorColor, subject.label);
  }

  // From a little aside, so that the upright faces of a box differ.
  const Eigen::Vector3f light = (X_CW.R * Vec3(0.3, -0.5, 0.8).normalized()).cast<float>();
  const auto count = static_cast<size_t>(intrinsics.pixelCount());
  Capture result{{intrinsics,
                  {intrinsics.width, intrinsics.height, std::vector<uint8_t>(4 * count, 255)},
                  std::vector(count, 0.F)},
                 std::vector<int>(count)};
  for (size_t i = 0; i < count; ++i) {
    const Raster::Fragment& fragment = raster.fragments()[i];
    const bool hit = std::isfinite(fragment.depth);
    result.labels[i] = fragment.label;
    const double shade = kDarkestShade + (1 - kDarkestShade) * (1 + fragment.normal.dot(light)) / 2;
    for (size_t channel = 0; channel < 3; ++channel) {
      double level = hit ? shade * fragment.albedo[channel] : kSkyColor[channel];
      if (optics.colorNoise > 0) level += 255 * optics.colorNoise * unitNoise(random);
      result.image.color.rgba[4 * i + channel] = static_cast<uint8_t>(std::clamp(level + 0.5, 0.0, 255.0));
    }
    if (!hit || fragment.depth < optics.nearest || fragment.depth > optics.farthest) continue;
    const double noise = optics.depthNoise > 0 ? optics.depthNoise * unitNoise(random) : 0;
    result.image.depth[i] = static_cast<float>(std::max(fragment.depth + noise, 0.0));
  }
  return result;
}

}  // namespace workcell::vision
