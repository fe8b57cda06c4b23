#pragma once

#include "model/geometry.hpp"

namespace workcell {

struct Ray {
  Vec3 origin = Vec3::Zero();
  Vec3 direction = Vec3::UnitX();

  Vec3 at(double distance) const { return origin + distance * direction; }
};

/// A picture's size in pixels. Pixel positions count from its top left corner.
struct PictureSize {
  int width = 1280;
  int height = 720;

  double aspect() const { return static_cast<double>(width) / height; }
  bool operator==(const PictureSize&) const = default;
};

/// A perspective camera that turns about a target and keeps z up.
struct Camera {
  Vec3 target = Vec3::Zero();
  double distance = 4;
  double azimuth = -50 * kDegree;  ///< of the eye around the target, from +x
  double elevation = 24 * kDegree;
  double fieldOfView = 32 * kDegree;  ///< vertical

  bool operator==(const Camera&) const = default;

  /// The columns are right, up and backwards.
  Mat3 axes() const;
  Vec3 eye() const;
  Eigen::Matrix4d worldToClip(PictureSize size) const;
  Ray ray(const Vec2& pixel, PictureSize size) const;
  /// None for a point behind the eye.
  std::optional<Vec2> project(const Vec3& point, PictureSize size) const;
  /// The length that one pixel covers at this point.
  double pixelLength(const Vec3& point, PictureSize size) const;

  void orbit(const Vec2& pixels);
  void pan(const Vec2& pixels, PictureSize size);
  /// Scales the distance by `factor` and keeps `point` where it is in the picture.
  void zoomTowards(const Vec3& point, double factor);
  /// Keeps the direction, and comes as close as shows all of these boxes.
  void frame(const std::vector<Bounds>& boxes, PictureSize size);
};

}  // namespace workcell
