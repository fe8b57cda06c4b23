#include "physics/contact/patch.hpp"

#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkEpaPenetrationDepthSolver.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkPairDetector.h>
#include <BulletCollision/NarrowPhaseCollision/btPointCollector.h>
#include <BulletCollision/NarrowPhaseCollision/btVoronoiSimplexSolver.h>

#include <utility>

#include "physics/contact/face.hpp"

namespace workcell {
namespace {

constexpr double kFacing = 0.9986;     // cos 3°
constexpr double kFlushDepth = 0.001;  // m; faces that overlap more need GJK to find their normal

/// The part of one shape's face that lies over the other's.
struct Overlap {
  Face face;
  btVector3 base{0, 0, 0};  ///< on the reference face
  btVector3 up{0, 0, 0};    ///< out of it
  btVector3 edge{0, 0, 0};  ///< along it
  btVector3 normal{0, 0, 0};
  double nearest = kInfinity;
  double farthest = -kInfinity;

  double height(int i) const { return up.dot(face.points[i] - base); }
};

Overlap overlapOf(const PlacedShape& a, const PlacedShape& b, const btVector3& normal) {
  constexpr double kTieBreak = 1e-6;  // so that rounding does not swap the reference between parallel faces
  const Face faceA = supportingFace(a.shape, a.pose, -normal);
  const Face faceB = supportingFace(b.shape, b.pose, normal);
  const bool onA = -faceA.normal.dot(normal) + kTieBreak > faceB.normal.dot(normal);
  const Face& reference = onA ? faceA : faceB;
  if (std::abs(reference.normal.dot(normal)) < kFacing) return {};
  const PlacedShape& incident = onA ? b : a;
  Overlap overlap{supportingFace(incident.shape, incident.pose, -reference.normal), reference.points[0],
                  reference.normal, reference.points[1] - reference.points[0],
                  onA ? -reference.normal : reference.normal};
  clipFace(overlap.face, reference);
  for (int i = 0; i < overlap.face.count; ++i) {
    overlap.nearest = std::min(overlap.nearest, overlap.height(i));
    overlap.farthest = std::max(overlap.farthest, overlap.height(i));
  }
  return overlap;
}

/// Up to four points that span the overlap: the farthest in four directions, favouring the deeper.
void keepCorners(const Overlap& overlap, double margin, Patch& patch) {
  constexpr double kDepthWeight = 20;   // a millimetre of depth counts as 20 mm of spread
  constexpr double kSkewCosine = 0.83;  // 34° off the edge, so that the corners of a rectangle do not tie
  constexpr double kSkewSine = 0.56;
  btVector3 direction =
      kSkewCosine * overlap.edge.normalized() + kSkewSine * overlap.up.cross(overlap.edge.normalized());
  std::array<bool, std::tuple_size_v<decltype(Face::points)>> taken{};
  while (patch.count < patch.storage.size()) {
    int best = -1;
    double bestScore = -kInfinity;
    for (int i = 0; i < overlap.face.count; ++i) {
      const double score = direction.dot(overlap.face.points[i]) - kDepthWeight * overlap.height(i);
      if (!taken[i] && overlap.height(i) < margin && score > bestScore) std::tie(best, bestScore) = std::pair(i, score);
    }
    if (best < 0) return;
    taken[best] = true;
    patch.storage[patch.count++] = {fromBullet(overlap.face.points[best]), overlap.height(best)};
    direction = overlap.up.cross(direction);
  }
}

/// In closed form, because a soft tip may sink in past its radius, where GJK needs a slow search.
btPointCollector boxToSphere(const PlacedShape& box, const PlacedShape& sphere) {
  const btVector3 half = static_cast<const btBoxShape&>(box.shape).getHalfExtentsWithMargin();
  const btVector3 centre = box.pose.invXform(sphere.pose.getOrigin());
  btVector3 nearest = centre;
  nearest.setMin(half);
  nearest.setMax(-half);
  btVector3 out = centre - nearest;
  if (out.fuzzyZero()) {
    const int axis = (half - centre.absolute()).minAxis();
    out[axis] = std::copysign(1.0, centre[axis]);
    nearest[axis] = out[axis] * half[axis];
  }
  out.normalize();
  btPointCollector closest;
  closest.addContactPoint(box.pose.getBasis() * -out, box.pose * nearest,
                          out.dot(centre - nearest) - sphere.shape.getMargin());
  return closest;
}

btPointCollector closestPoints(const PlacedShape& a, const PlacedShape& b) {
  if (a.shape.getShapeType() == BOX_SHAPE_PROXYTYPE && b.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE)
    return boxToSphere(a, b);
  if (a.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE && b.shape.getShapeType() == BOX_SHAPE_PROXYTYPE) {
    btPointCollector closest = boxToSphere(b, a);
    closest.m_normalOnBInWorld *= -1;
    return closest;
  }
  constexpr double kSameVertexSquared = 1e-14;  // m²; GJK stops at a vertex this near to one that it has
  btVoronoiSimplexSolver simplex;
  simplex.setEqualVertexThreshold(kSameVertexSquared);
  btGjkEpaPenetrationDepthSolver penetration;
  btGjkPairDetector::ClosestPointInput input;
  input.m_transformA = a.pose;
  input.m_transformB = b.pose;
  btPointCollector closest;
  btGjkPairDetector(&a.shape, &b.shape, &simplex, &penetration).getClosestPoints(input, closest, nullptr);
  return closest;
}

}  // namespace

void Patch::releaseTwist() {
  if (count != 2) return;
  const Vec3 across = normal.cross(storage[1].position - storage[0].position).normalized();
  const Vec3 couple = across.dot(storage[1].impulse - storage[0].impulse) / 2 * across;
  storage[0].impulse += couple;
  storage[1].impulse -= couple;
}

double Patch::update(const PlacedShape& a, const PlacedShape& b, double margin) {
  constexpr double kFlushSpread = kFlushDepth / 4;  // m; the most that the gap varies between flush faces
  constexpr double kClipTolerance = 1e-4;  // m; if clipping misses the nearest point by more, GJK's point is used
  const std::array<ContactPoint, 4> before = storage;
  const size_t countBefore = std::exchange(count, 0);
  const auto liesFlush = [&](const Overlap& it) {
    return it.face.count >= 2 && it.nearest > -kFlushDepth && it.farthest < std::min(margin, it.nearest + kFlushSpread);
  };

  Overlap overlap = flush ? overlapOf(a, b, toBullet(normal)) : Overlap{};
  if (!liesFlush(overlap)) {
    flush = false;
    const btPointCollector closest = closestPoints(a, b);
    if (!closest.m_hasResult) return 0;
    if (closest.m_distance > margin) return closest.m_distance;
    overlap = overlapOf(a, b, closest.m_normalOnBInWorld);
    if (overlap.nearest > closest.m_distance + kClipTolerance) {
      normal = fromBullet(closest.m_normalOnBInWorld);
      storage[count++] = {fromBullet(closest.m_pointInWorld), closest.m_distance};
    }
  }
  if (count == 0) {
    normal = fromBullet(overlap.normal);
    flush = liesFlush(overlap);
    keepCorners(overlap, margin, *this);
  }

  // Each old impulse passes to the nearest new point, so their sum is kept.
  for (const ContactPoint& old : std::span(before.data(), count > 0 ? countBefore : 0)) {
    const auto apart = [&](const ContactPoint& point) { return (point.position - old.position).squaredNorm(); };
    ContactPoint& nearest = *std::ranges::min_element(points(), {}, apart);
    nearest.impulse += old.impulse;
    nearest.drift = old.drift;
  }
  return 0;
}

}  // namespace workcell
