#include "render/camera.hpp"

#include <algorithm>
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

constexpr double kClosestDistance = 0.02;
constexpr double kFarthestDistance = 2000;
constexpr double kOrbitPerPixel = 0.35 * kDegree;
constexpr double kFramedShare = 0.88;  ///< of the picture that framed boxes fill

}  // namespace

Mat3 Camera::axes() const {
  Mat3 R;
  R.col(0) = Vec3(-std::sin(azimuth), std::cos(azimuth), 0);
  R.col(2) = std::cos(elevation) * Vec3(std::cos(azimuth), std::sin(azimuth), 0) + std::sin(elevation) * Vec3::UnitZ();
  R.col(1) = R.col(2).cross(R.col(0));
  return R;
}

Vec3 Camera::eye() const { return target + distance * axes().col(2); }

Eigen::Matrix4d Camera::worldToClip(PictureSize size) const {
  const Mat3 toEye = axes().transpose();
  Eigen::Matrix<double, 3, 4> view;
  view << toEye, -toEye * eye();
  const double focal = 1 / std::tan(fieldOfView / 2);
  const double nearPlane = distance / 30;
  Eigen::Matrix4d clip;  // the far plane is at infinity
  clip << focal / size.aspect() * view.row(0), focal * view.row(1), -view.row(2), -view.row(2);
  clip(2, 3) -= 2 * nearPlane;
  return clip;
}

Ray Camera::ray(const Vec2& pixel, PictureSize size) const {
  const double focal = size.height / 2.0 / std::tan(fieldOfView / 2);
  return {eye(), axes() * Vec3(pixel.x() - size.width / 2.0, size.height / 2.0 - pixel.y(), -focal).normalized()};
}

std::optional<Vec2> Camera::project(const Vec3& point, PictureSize size) const {
  const double length = pixelLength(point, size);
  if (length <= 0) return {};
  const Vec3 seen = axes().transpose() * (point - eye()) / length;
  return Vec2(size.width / 2.0 + seen.x(), size.height / 2.0 - seen.y());
}

double Camera::pixelLength(const Vec3& point, PictureSize size) const {
  return (eye() - point).dot(axes().col(2)) * 2 * std::tan(fieldOfView / 2) / size.height;
}

void Camera::orbit(const Vec2& pixels) {
  azimuth = wrapAngle(azimuth - pixels.x() * kOrbitPerPixel);
  elevation = std::clamp(elevation + pixels.y() * kOrbitPerPixel, -kPi / 2, kPi / 2);
}

void Camera::pan(const Vec2& pixels, PictureSize size) {
  target += pixelLength(target, size) * (axes() * Vec3(-pixels.x(), pixels.y(), 0));
}

void Camera::zoomTowards(const Vec3& point, double factor) {
  // The target slides along the line of sight to the depth of the point, so that orbiting then turns about it.
  const Vec3 backwards = axes().col(2);
  const double depth = std::clamp((eye() - point).dot(backwards), kClosestDistance, kFarthestDistance);
  const double newDepth = std::clamp(depth * factor, kClosestDistance, kFarthestDistance);
  target = point + (eye() - point) * (newDepth / depth) - newDepth * backwards;
  distance = newDepth;
}

void Camera::frame(const std::vector<Bounds>& boxes, PictureSize size) {
  // Each side of the view is a plane pushed in until it touches a corner; the eye is where opposite sides meet.
  const Mat3 R = axes();
  const Eigen::Array2d slope = kFramedShare * std::tan(fieldOfView / 2) * Eigen::Array2d(size.aspect(), 1);
  Eigen::Array2d high = Eigen::Array2d::Constant(-kInfinity);
  Eigen::Array2d low = -high;
  Bounds all;
  for (const Bounds& box : boxes) {
    if (box.isEmpty()) continue;
    for (const Vec3& inWorld : cornersOf(box)) {
      const Vec3 corner = R.transpose() * inWorld;
      high = high.max(corner.head<2>().array() + slope * corner.z());
      low = low.min(corner.head<2>().array() - slope * corner.z());
      all.extend(corner);
    }
  }
  if (all.isEmpty() || !all.sizes().allFinite()) return;
  const Eigen::Array2d middle = (high + low) / 2;
  target = R * Vec3(middle.x(), middle.y(), all.center().z());
  distance =
      std::clamp(((high - low) / (2 * slope)).maxCoeff() - all.center().z(), kClosestDistance, kFarthestDistance);
}

}  // namespace workcell
