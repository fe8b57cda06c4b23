#include "physics/contact/box_separation.hpp"

#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include "physics/contact/plane_choice.hpp"

namespace workcell {
namespace {

struct OrientedBox {
  explicit OrientedBox(const PlacedShape& placed)
      : centre(placed.pose.getOrigin()),
        axes(placed.pose.getBasis().transpose()),
        half(static_cast<const btBoxShape&>(placed.shape).getHalfExtentsWithMargin()) {}

  double radiusAlong(const btVector3& direction) const { return half.dot((axes * direction).absolute()); }

  /// The corner that lies farthest that way, or the middle of that edge along the axis `free`.
  btVector3 farthest(const btVector3& direction, int free = -1) const {
    btVector3 point = centre;
    for (int i = 0; i < 3; ++i) point += (i == free ? 0 : std::copysign(half[i], axes[i].dot(direction))) * axes[i];
    return point;
  }

  btVector3 nearestTo(const btVector3& point) const {
    btVector3 local = axes * (point - centre);
    local.setMin(half);
    local.setMax(-half);
    return centre + local * axes;
  }

  btVector3 centre;
  btMatrix3x3 axes;  ///< as rows
  btVector3 half;
};

/// The point of b's edge along its axis k that is nearest to a's edge along its axis i.
btVector3 whereEdgesCross(const OrientedBox& a, int i, const OrientedBox& b, int k, const btVector3& normal) {
  const btVector3 onB = b.farthest(normal, k);
  const btVector3 apart = a.farthest(-normal, i) - onB;
  const double cosine = a.axes[i].dot(b.axes[k]);
  const double along = (apart.dot(b.axes[k]) - cosine * apart.dot(a.axes[i])) / (1 - square(cosine));
  return onB + std::clamp(along, -b.half[k], b.half[k]) * b.axes[k];
}

}  // namespace

Separation boxSeparation(const PlacedShape& a, const PlacedShape& b, double margin, const Approach& approach) {
  constexpr double kParallel = 1e-8;  // the squared sine under which two edges span no plane
  const OrientedBox first(a);
  const OrientedBox second(b);
  const btVector3 apart = first.centre - second.centre;
  // Indices 0 to 5 are the faces' normals, and the rest the pairs of edges.
  std::array<btVector3, 15> normals;
  std::array<double, 15> gaps{};
  for (int n = 0; n < 15; ++n) {
    btVector3 axis = n < 3   ? first.axes[n]
                     : n < 6 ? second.axes[n - 3]
                             : first.axes[n / 3 - 2].cross(second.axes[n % 3]);
    gaps[n] = -kInfinity;
    if (axis.length2() < kParallel) continue;
    if (n >= 6) axis.normalize();
    normals[n] = axis.dot(apart) < 0 ? -axis : axis;
    gaps[n] = normals[n].dot(apart) - first.radiusAlong(axis) - second.radiusAlong(axis);
    if (gaps[n] > margin) return {.distance = gaps[n]};
  }

  const auto pointOf = [&](int n) {
    if (n < 3) return first.nearestTo(second.farthest(normals[n]));
    if (n < 6) return second.nearestTo(first.farthest(-normals[n]));
    return whereEdgesCross(first, n / 3 - 2, second, n % 3, normals[n]);
  };
  const auto widest = static_cast<int>(std::ranges::max_element(gaps) - gaps.begin());
  PlaneChoice choice(toBullet(approach.travelAt(fromBullet(first.nearestTo(second.nearestTo(pointOf(widest)))))));
  int best = widest;
  for (int n = 0; n < 15; ++n) {
    if (std::isfinite(gaps[n]) && choice.consider(normals[n], gaps[n], n < 6)) best = n;
  }
  return {choice.normal, pointOf(best), choice.distance};
}

}  // namespace workcell
