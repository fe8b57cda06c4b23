#pragma once

#include "core/math.hpp"

namespace workcell::vision {

/// A pinhole with square pixels. It looks along +z, with x to the right and y down. As in OpenCV, whole coordinates
/// are the centres of pixels, and (0, 0) is the top left one.
struct Intrinsics {
  int width = 0;
  int height = 0;
  double focal = 1;  ///< in pixels
  double cx = 0;
  double cy = 0;

  /// `fieldOfView` is the angle across the width.
  static Intrinsics centred(int width, int height, double fieldOfView) {
    return {width, height, width / 2.0 / std::tan(fieldOfView / 2), (width - 1) / 2.0, (height - 1) / 2.0};
  }

  /// K, which takes a point to its pixel in homogeneous coordinates.
  Mat3 matrix() const { return (Mat3() << focal, 0, cx, 0, focal, cy, 0, 0, 1).finished(); }

  /// The point at a depth of 1.
  Vec3 ray(double u, double v) const { return {(u - cx) / focal, (v - cy) / focal, 1}; }
  Vec2 project(const Vec3& point) const { return focal / point.z() * point.head<2>() + Vec2(cx, cy); }

  int pixelCount() const { return width * height; }
  bool contains(int u, int v) const { return u >= 0 && v >= 0 && u < width && v < height; }
  int index(int u, int v) const { return v * width + u; }

  /// The index of the pixel that shows a point; -1 if none does.
  int pixelOf(const Vec3& point) const {
    const Vec2 at = project(point) + Vec2(0.5, 0.5);
    const bool shown = point.z() > 0 && at.x() >= 0 && at.y() >= 0 && at.x() < width && at.y() < height;
    return shown ? index(static_cast<int>(at.x()), static_cast<int>(at.y())) : -1;
  }
};

}  // namespace workcell::vision
