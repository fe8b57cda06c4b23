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

[[gnu::flatten]] Separation boxSeparation(const PlacedShape& a, const PlacedShape& b, double margin,
                                          const Approach& approach) {
  constexpr double kParallel = 1e-8;  // the squared sine under which two edges span no plane
  const OrientedBox first(a);
  const OrientedBox second(b);
  const btVector3 apart = first.centre - second.centre;
  // Indices 0 to 5 are the faces' normals, and the rest the pairs of edges. In the first box's axes, the normal of two
  // edges has only two entries, and so has its projection on the second's.
  const btMatrix3x3 cosines = first.axes.timesTranspose(second.axes);
  const btMatrix3x3 reach = cosines.absolute();
  const btVector3 inFirst = first.axes * apart;
  const btVector3 inSecond = second.axes * apart;
  std::array<double, 15> gaps{};
  std::array<double, 15> scales{};  // that make each axis a unit vector towards the first box
  for (int n = 0; n < 6; ++n) {
    const double along = n < 3 ? inFirst[n] : inSecond[n - 3];
    gaps[n] = std::abs(along) - (n < 3 ? first.half[n] + reach[n].dot(second.half)
                                       : second.half[n - 3] + reach.getColumn(n - 3).dot(first.half));
    if (gaps[n] > margin) return {.distance = gaps[n]};
    scales[n] = along < 0 ? -1 : 1;
  }
#pragma GCC unroll 9
  for (int n = 6; n < 15; ++n) {
    const int i = n / 3 - 2;
    const int k = n % 3;
    const int i1 = (i + 1) % 3;
    const int i2 = (i + 2) % 3;
    const double squared = square(cosines[i1][k]) + square(cosines[i2][k]);
    gaps[n] = -kInfinity;
    if (squared < kParallel) continue;
    const double along = inFirst[i2] * cosines[i1][k] - inFirst[i1] * cosines[i2][k];
    const double radii = first.half[i1] * reach[i2][k] + first.half[i2] * reach[i1][k] +
                         second.half[(k + 1) % 3] * reach[i][(k + 2) % 3] +
                         second.half[(k + 2) % 3] * reach[i][(k + 1) % 3];
    const double scale = 1 / std::sqrt(squared);
    gaps[n] = scale * (std::abs(along) - radii);
    if (gaps[n] > margin) return {.distance = gaps[n]};
    scales[n] = along < 0 ? -scale : scale;
  }

  const auto normalOf = [&](int n) {
    return scales[n] * (n < 3   ? first.axes[n]
                        : n < 6 ? second.axes[n - 3]
                                : first.axes[n / 3 - 2].cross(second.axes[n % 3]));
  };
  const auto pointOf = [&](int n) {
    if (n < 3) return first.nearestTo(second.farthest(normalOf(n)));
    if (n < 6) return second.nearestTo(first.farthest(-normalOf(n)));
    return whereEdgesCross(first, n / 3 - 2, second, n % 3, normalOf(n));
  };
  const auto widest = static_cast<int>(std::ranges::max_element(gaps) - gaps.begin());
  PlaneChoice choice(toBullet(approach.travelAt(fromBullet(first.nearestTo(second.nearestTo(pointOf(widest)))))));
  int best = widest;
  for (int n = 0; n < 15; ++n) {
    // A plane that overlaps can win only if all do, and then only if it is among the shallowest.
    const bool mayWin = gaps[n] >= std::min(gaps[widest], 0.0) - kSolverSettings.seamTolerance;
    if (mayWin && choice.consider(normalOf(n), gaps[n], n < 6)) best = n;
  }
  return {choice.normal, pointOf(best), choice.distance};
}

}  // namespace workcell
