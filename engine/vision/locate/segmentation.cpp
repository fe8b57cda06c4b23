#include "vision/locate/segmentation.hpp"

#include <algorithm>

#include "vision/capture.hpp"

namespace workcell::vision {
namespace {

constexpr int kUnsplit = -2;

/// Shade changes how bright a colour is, and not the shares of red, green and blue in it.
bool showsColor(const Image& image, std::span<const int> pixels, const Color& color) {
  constexpr double kWidestAngle = 9 * kDegree;
  constexpr double kLevelSlack = 10;
  Vec3 seen = Vec3::Zero();
  for (const size_t i : pixels) seen += Vec3(image.rgba[4 * i], image.rgba[4 * i + 1], image.rgba[4 * i + 2]);
  seen /= static_cast<double>(pixels.size());
  const Vec3 wanted = 255 * Vec3(color.r, color.g, color.b);
  if (seen.norm() > wanted.norm() + kLevelSlack || seen.norm() < kDarkestShade * wanted.norm() - kLevelSlack)
    return false;
  return seen.cross(wanted.normalized()).norm() <= std::max(kWidestAngle * seen.norm(), kLevelSlack / 2);
}

/// Some thousands of them, which are enough to tell a segment's size or its plane.
std::vector<Vec3> somePoints(const RgbdImage& image, const std::vector<int>& pixels) {
  constexpr size_t kEnough = 2000;
  std::vector<Vec3> points;
  for (size_t i = 0; i < pixels.size(); i += (pixels.size() / kEnough) | 1) points.push_back(image.point(pixels[i]));
  return points;
}

}  // namespace

PixelBox pixelsAround(const Intrinsics& intrinsics, int pixel, int radius) {
  const Eigen::Array2i at(pixel % intrinsics.width, pixel / intrinsics.width);
  return {Eigen::Vector2i((at - radius).max(0)),
          Eigen::Vector2i((at + radius).min(Eigen::Array2i(intrinsics.width - 1, intrinsics.height - 1)))};
}

Segmentation::Segmentation(const RgbdImage& picture, const PartModel& model, const std::optional<Color>& color)
    : image(picture), edges(picture), segmentOf(picture.depth.size(), -1), roles(picture.depth.size(), Role::Blank) {
  constexpr double kLeastShare = 0.06;
  leastArea = kLeastShare * model.meanSilhouette();
  std::vector<int> measured;
  measured.reserve(image.depth.size());
  for (int i = 0; i < std::ssize(image.depth); ++i) {
    if (image.depth[i] > 0) measured.push_back(i);
  }
  split(measured, Cut::AtEveryEdge);
  peelSupports(model.diameter);
  const auto markOtherColors = [&] {
    for (Segment& segment : segments) {
      if (color && segment.role == Role::Candidate && !segment.pixels.empty() &&
          !showsColor(image.color, segment.pixels, *color))
        segment.role = Role::OtherColor;
    }
  };
  markOtherColors();
  joinFragments();
  for (const Segment& segment : segments) {
    for (const int i : segment.pixels) roles[i] = segment.role;
  }
  measureMargins();
}

/// Makes a segment of each group of these pixels that hangs together.
void Segmentation::split(std::span<const int> pixels, Cut cut) {
  const int width = image.intrinsics.width;
  const int count = image.intrinsics.pixelCount();
  const Edge passable = cut == Cut::AtJumps ? Edge::Step : Edge::None;
  for (const int i : pixels) segmentOf[i] = kUnsplit;
  for (const int start : pixels) {
    if (segmentOf[start] != kUnsplit) continue;
    const auto number = static_cast<int>(segments.size());
    Segment& segment = segments.emplace_back(Segment{{start}});
    segmentOf[start] = number;
    const auto reach = [&](int pixel, Edge edge) {
      if (segmentOf[pixel] != kUnsplit || (edge != Edge::None && edge != passable)) return;
      segmentOf[pixel] = number;
      segment.pixels.push_back(pixel);
    };
    for (size_t done = 0; done < segment.pixels.size();) {
      const int i = segment.pixels[done++];
      const int u = i % width;
      segment.area += square(pixelSize(image.depth[i]));
      if (u + 1 < width) reach(i + 1, edges.after[0][i]);
      if (u > 0) reach(i - 1, edges.after[0][i - 1]);
      if (i + width < count) reach(i + width, edges.after[1][i]);
      if (i >= width) reach(i - width, edges.after[1][i - width]);
    }
  }
}

/// Print and facets break a surface into many small segments, which depth alone puts together again.
void Segmentation::joinFragments() {
  std::vector<int> pixels;
  for (Segment& segment : segments) {
    if (segment.role != Role::Candidate || segment.area >= leastArea) continue;
    pixels.insert(pixels.end(), segment.pixels.begin(), segment.pixels.end());
    segment = {};
  }
  split(pixels, Cut::AtJumps);
}

/// A surface far larger than the part is its support. A part of the same shade may have run into it, so its planes
/// are taken out one by one, and what stands out from them is split again.
void Segmentation::peelSupports(double diameter) {
  constexpr double kWidestRow = 4;  // diameters, of parts that lie side by side with no seam
  int planesLeft = 24;
  for (size_t i = 0; i < segments.size(); ++i) {
    Bounds extent;
    for (const Vec3& point : somePoints(image, segments[i].pixels)) extent.extend(point);
    if (extent.sizes().norm() < kWidestRow * diameter) continue;
    segments[i].role = Role::Support;
    if (segments[i].area > leastArea && planesLeft > 0 && peelPlane(i)) --planesLeft;
  }
}

bool Segmentation::peelPlane(size_t segment) {
  constexpr size_t kPlanesTried = 5;
  constexpr int kRadius = 10;
  constexpr double kLeastShare = 0.2;
  const std::vector<Vec3> points = somePoints(image, segments[segment].pixels);
  const auto isOn = [&](const Plane& plane, const Vec3& point) {
    return plane.absDistance(point) < 3.5 * edges.depthNoise + pixelSize(point.z()) / 4;
  };
  Plane best(Vec3::UnitZ(), 0);
  double most = 0;
  for (size_t i = 0; i < kPlanesTried && most < 1 - kLeastShare; ++i) {
    const std::vector<int>& pixels = segments[segment].pixels;
    const int start = pixels[(2 * i + 1) * pixels.size() / (2 * kPlanesTried)];
    Plane plane = planeIn(static_cast<int>(segment), pixelsAround(image.intrinsics, start, kRadius));
    double share = 0;
    for (int round = 0; round < 4; ++round) {
      PlaneFit fit;
      share = 0;
      for (const Vec3& point : points) {
        if (!isOn(plane, point)) continue;
        fit.add(point);
        share += 1 / static_cast<double>(points.size());
      }
      if (share > 0) plane = fit.plane();
    }
    if (share > most) std::tie(most, best) = std::pair(share, plane);
  }
  if (most < kLeastShare) return false;
  std::vector<int> rest;
  std::erase_if(segments[segment].pixels, [&](int i) {
    const bool standsOut = !isOn(best, image.point(i));
    if (standsOut) rest.push_back(i);
    return standsOut;
  });
  split(rest, Cut::AtEveryEdge);
  return true;
}

Plane Segmentation::planeIn(int segment, const PixelBox& box) const {
  PlaneFit fit;
  for (int v = box.min().y(); v <= box.max().y(); ++v) {
    for (int u = box.min().x(); u <= box.max().x(); ++u) {
      if (const int i = image.intrinsics.index(u, v); segmentOf[i] == segment) fit.add(image.point(i));
    }
  }
  return fit.plane();
}

/// A distance transform, in a pass from the top left and one back.
void Segmentation::measureMargins() {
  const int width = image.intrinsics.width;
  const int count = image.intrinsics.pixelCount();
  margins.assign(count, 0);
  const auto beyond = [&](int i, int neighbour, Edge edge) {
    return segmentOf[neighbour] == segmentOf[i] && edge <= Edge::Step ? margins[neighbour] + 1 : 0;
  };
  for (int i = width; i < count - width; ++i) {
    if (roles[i] != Role::Candidate || i % width == 0 || i % width == width - 1) continue;
    margins[i] = static_cast<uint8_t>(std::min(
        {beyond(i, i - 1, edges.after[0][i - 1]), beyond(i, i - width, edges.after[1][i - width]), kWidestMargin}));
  }
  for (int i = count - 1; i >= 0; --i) {
    if (margins[i] == 0) continue;
    margins[i] = static_cast<uint8_t>(
        std::min<int>({beyond(i, i + 1, edges.after[0][i]), beyond(i, i + width, edges.after[1][i]), margins[i]}));
  }
}

}  // namespace workcell::vision
