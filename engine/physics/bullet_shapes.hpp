#pragma once

// Private to this module: it exposes Bullet.

#include <BulletCollision/CollisionShapes/btConvexShape.h>

#include "model/geometry.hpp"

namespace workcell {

inline btVector3 toBullet(const Vec3& v) { return {v.x(), v.y(), v.z()}; }
inline btMatrix3x3 toBullet(const Mat3& R) {
  return {R(0, 0), R(0, 1), R(0, 2), R(1, 0), R(1, 1), R(1, 2), R(2, 0), R(2, 1), R(2, 2)};
}
inline btTransform toBullet(const Pose& X) { return btTransform(toBullet(X.R), toBullet(X.p)); }

inline Vec3 fromBullet(const btVector3& v) { return {v.x(), v.y(), v.z()}; }
inline Pose fromBullet(const btTransform& X) {
  Pose pose{.p = fromBullet(X.getOrigin())};
  for (int row = 0; row < 3; ++row) pose.R.row(row) = fromBullet(X.getBasis()[row]);
  return pose;
}

/// Shapes of true size: Bullet's rounding margin is made small and lies inside them. A mesh gives its convex pieces, to
/// within 0.01 mm, and any other shape gives one.
std::vector<std::unique_ptr<btConvexShape>> makeConvexShapes(const Shape& shape);

}  // namespace workcell
