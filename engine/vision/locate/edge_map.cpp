#include "vision/locate/edge_map.hpp"

#include <algorithm>

namespace workcell::vision {
namespace {

/// From the median of second differences along rows, to which slopes add nothing and edges little.
template <class ValueAt>
double noiseOf(const RgbdImage& image, ValueAt valueAt) {
  constexpr double kMedianOfUnitNoise = 1.652;  // 0.6745 · √6
  constexpr int kPixelsTried = 5000;
  std::vector<double> bends;
  const int count = image.intrinsics.pixelCount();
  for (int i = 1; i + 1 < count; i += (count / kPixelsTried) | 1) {
    if (image.depth[i] > 0) bends.push_back(std::abs(valueAt(i - 1) - 2 * valueAt(i) + valueAt(i + 1)));
  }
  if (bends.empty()) return 0;
  const auto middle = bends.begin() + std::ssize(bends) / 2;
  std::ranges::nth_element(bends, middle);
  return *middle / kMedianOfUnitNoise;
}

}  // namespace

/// A change is an edge where it stands out from the noise, and from the smaller of the changes before and after it.
/// That leaves out surfaces which are seen at a slant, and the shading of round ones.
EdgeMap::EdgeMap(const RgbdImage& image) : depthNoise(noiseOf(image, [&](int i) -> double { return image.depth[i]; })) {
  constexpr double kDeviations = 5;
  constexpr double kLeastLevels = 2;
  const Intrinsics& intrinsics = image.intrinsics;
  const uint8_t* rgba = image.color.rgba.data();
  const double colorNoise = noiseOf(image, [&](int i) -> double { return rgba[4 * i + 1]; });
  const auto leastStep = static_cast<int>(kLeastLevels + kDeviations * colorNoise);
  const auto colorChange = [&](int a, int b) {
    const auto along = [&](int channel) { return std::abs(rgba[4 * a + channel] - rgba[4 * b + channel]); };
    return std::max({along(0), along(1), along(2)});
  };
  const auto depthChange = [&](int a, int b) -> double { return std::abs(image.depth[a] - image.depth[b]); };
  const double pixelAngle = 1 / intrinsics.focal;

  const auto edgeBetween = [&](int before, int first, int second, int beyond) {
    if ((image.depth[first] > 0) != (image.depth[second] > 0)) return Edge::Step;
    const double jump = depthChange(first, second) - kDeviations * depthNoise - pixelAngle * image.depth[first];
    if (jump > 0 && jump > 2 * std::min(depthChange(before, first), depthChange(second, beyond)))
      return image.depth[first] < image.depth[second] ? Edge::Falling : Edge::Rising;
    const int step = colorChange(first, second) - leastStep;
    return step > 0 && step > 2 * std::min(colorChange(before, first), colorChange(second, beyond)) ? Edge::Step
                                                                                                    : Edge::None;
  };
  for (int axis = 0; axis < 2; ++axis) {
    const int stride = axis == 0 ? 1 : intrinsics.width;
    const int last = (axis == 0 ? intrinsics.width : intrinsics.height) - 1;
    after[axis].resize(intrinsics.pixelCount());
    for (int v = 0; v < intrinsics.height; ++v) {
      for (int u = 0; u < intrinsics.width; ++u) {
        const int along = axis == 0 ? u : v;
        const int i = intrinsics.index(u, v);
        if (along == last) continue;
        after[axis][i] =
            edgeBetween(along > 0 ? i - stride : i + stride, i, i + stride, along + 1 < last ? i + 2 * stride : i);
      }
    }
  }
}

}  // namespace workcell::vision
