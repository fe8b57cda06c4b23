#pragma once

#include <BulletCollision/CollisionShapes/btConvexShape.h>

#include <array>

namespace workcell {

/// A point, a segment, or a flat convex polygon whose corners run counter-clockwise about its normal.
struct Face {
  /// Its points are left unset: zeroing them would cost more than finding them.
  Face() {}  // NOLINT(modernize-use-equals-default)

  std::array<btVector3, 18> points;
  int count = 0;
  btVector3 normal{0, 0, 0};  ///< zero unless it is a polygon

  void add(const btVector3& point) {
    if (count < std::ssize(points)) points[count++] = point;
  }
};

/// The feature of a shape that best faces a direction; both are in the world.
Face supportingFace(const btConvexShape& shape, const btTransform& pose, const btVector3& direction);

/// Sets the points of `face` to the part of `whole` that lies over the polygon `reference`.
void clipFace(const Face& whole, const Face& reference, Face& face);

}  // namespace workcell
