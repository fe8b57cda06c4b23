#include "vision/locate/corner_poses.hpp"

#include <algorithm>

namespace workcell::vision {
namespace {

/// Where a pixel's ray meets the x-y plane of frame S, which is free of the noise in its depth.
Vec2 placeIn(const Pose& X_SC, const RgbdImage& image, int pixel) {
  const Vec3 ray = X_SC.R * image.point(pixel);
  return (X_SC.p - X_SC.p.z() / ray.z() * ray).head<2>();
}

/// In the segment's plane, along the sides of the smallest rectangle around it.
Pose rectangleFrame(const Segmentation& view, const Segment& segment) {
  constexpr int kAngles = 180;
  PlaneFit fit;
  for (const int i : segment.pixels) fit.add(view.image.point(i));
  const Plane plane = fit.plane();
  const Pose X_CP{rotationWithZ(plane.normal()), plane.projection(Vec3::Zero())};
  std::vector<Vec2> rim;
  for (const int i : segment.pixels) {
    if (view.margins[i] == 0) rim.push_back(placeIn(X_CP.inverse(), view.image, i));
  }
  Mat3 best = Mat3::Identity();
  double least = kInfinity;
  for (int step = 0; step < kAngles; ++step) {
    const Mat3 turn = rotationFromRpy({0, 0, kPi / 2 * step / kAngles});
    Eigen::AlignedBox2d box;
    for (const Vec2& place : rim) box.extend(turn.topLeftCorner<2, 2>().transpose() * place);
    if (box.volume() < least) std::tie(least, best) = std::pair(box.volume(), turn);
  }
  return X_CP * Pose{best};
}

}  // namespace

std::vector<Pose> posesInCorner(const Segmentation& view, const PartModel& model, const Segment& segment) {
  constexpr int kInset = 2;  // pixels; slivers that earlier parts have left are narrower
  const Pose X_CS = rectangleFrame(view, segment);
  const Pose X_SC = X_CS.inverse();
  const double pixel = view.pixelSize(view.image.depth[segment.pixels[0]]);
  const double band = std::max(model.box.sizes().minCoeff() / 3, 3 * pixel);
  std::vector<Vec2> open;
  std::vector<Vec2> inner;
  for (const int i : segment.pixels) {
    if (view.roles[i] == Role::Candidate) open.push_back(placeIn(X_SC, view.image, i));
    if (view.margins[i] >= kInset) inner.push_back(open.back());
  }
  if (inner.empty()) return {};
  Vec2 inset(std::ranges::min(inner, {}, [](const Vec2& place) { return place.x(); }).x(), kInfinity);
  for (const Vec2& place : inner) {
    if (place.x() < inset.x() + band) inset.y() = std::min(inset.y(), place.y());
  }
  Vec2 corner = inset;
  for (const Vec2& place : open) {
    const Vec2 offset = place - inset;
    for (int axis = 0; axis < 2; ++axis) {
      if (offset[1 - axis] > 0 && offset[1 - axis] < band && offset[axis] > -(kInset + 2) * pixel)
        corner[axis] = std::min(corner[axis], place[axis]);
    }
  }
  std::vector<Pose> poses;
  for (const Mat3& turn : quarterTurns()) {
    const Vec3 half = turn.cwiseAbs() * model.box.sizes() / 2;
    const Pose X_CM =
        X_CS * Pose{turn, Vec3(corner.x() + half.x(), corner.y() + half.y(), -half.z()) - turn * model.box.center()};
    const auto isSame = [&](const Pose& other) {
      return farthestCornerShift(model.box, model.symmetry.nearest(X_CM, other.R), other) < pixel;
    };
    if (std::ranges::none_of(poses, isSame)) poses.push_back(X_CM);
  }
  return poses;
}

}  // namespace workcell::vision
