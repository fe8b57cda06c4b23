#include "physics/contact/patch.hpp"

#include <BulletCollision/CollisionShapes/btCylinderShape.h>

#include <utility>

#include "physics/contact/face.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

constexpr double kFacing = 0.9986;     // cos 3°
constexpr double kFlushDepth = 0.001;  // m; faces that overlap more need GJK to find their normal

/// The part of one shape's face that lies over the other's.
struct Overlap {
  Face face;
  btVector3 base{0, 0, 0};  ///< on the reference face
  btVector3 up{0, 0, 0};    ///< out of it
  btVector3 edge{0, 0, 0};  ///< a unit vector along it
  btVector3 normal{0, 0, 0};
  double nearest = kInfinity;
  double farthest = -kInfinity;

  double height(int i) const { return up.dot(face.points[i] - base); }
};

/// Filled in place, as a Face is large.
void findOverlap(const PlacedShape& a, const PlacedShape& b, const btVector3& normal, Overlap& overlap) {
  constexpr double kTieBreak = 1e-6;  // so that rounding does not swap the reference between parallel faces
  overlap.face.count = 0;
  overlap.nearest = kInfinity;
  overlap.farthest = -kInfinity;
  const Face faceA = supportingFace(a.shape, a.pose, -normal);
  const Face faceB = supportingFace(b.shape, b.pose, normal);
  const bool onA = -faceA.normal.dot(normal) + kTieBreak > faceB.normal.dot(normal);
  const Face& reference = onA ? faceA : faceB;
  if (std::abs(reference.normal.dot(normal)) < kFacing) return;
  overlap.base = reference.points[0];
  overlap.up = reference.normal;
  overlap.edge = (reference.points[1] - reference.points[0]).normalized();
  overlap.normal = onA ? -reference.normal : reference.normal;
  const PlacedShape& incident = onA ? b : a;
  if (overlap.normal == normal) {
    clipFace(onA ? faceB : faceA, reference, overlap.face);
  } else {
    clipFace(supportingFace(incident.shape, incident.pose, -reference.normal), reference, overlap.face);
  }
  for (int i = 0; i < overlap.face.count; ++i) {
    overlap.nearest = std::min(overlap.nearest, overlap.height(i));
    overlap.farthest = std::max(overlap.farthest, overlap.height(i));
  }
}

/// Up to four points that span the overlap: the farthest in four directions, favouring the deeper.
void keepCorners(const Overlap& overlap, double margin, Patch& patch) {
  constexpr double kDepthWeight = 20;   // a millimetre of depth counts as 20 mm of spread
  constexpr double kSkewCosine = 0.83;  // 34° off the edge, so that the corners of a rectangle do not tie
  constexpr double kSkewSine = 0.56;
  btVector3 direction = kSkewCosine * overlap.edge + kSkewSine * overlap.up.cross(overlap.edge);
  std::array<bool, std::tuple_size_v<decltype(Face::points)>> taken{};
  while (patch.count < Patch::kMostCorners) {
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

/// The mean distance of a face's area from its centroid. That is 0.94 of the radius of gyration for a disc or a square,
/// and √3/2 of it for a line; shapes between are placed by how equal their two principal moments are.
double meanRadius(const Overlap& overlap) {
  const Face& face = overlap.face;
  const btVector3 u = overlap.edge;
  const btVector3 v = overlap.up.cross(u);
  const auto corner = [&](int i) {
    return Vec2(u.dot(face.points[i] - face.points[0]), v.dot(face.points[i] - face.points[0]));
  };
  double area = 0;
  Vec2 first = Vec2::Zero();
  Eigen::Matrix2d second = Eigen::Matrix2d::Zero();
  for (int i = 2; i < face.count; ++i) {
    const Vec2 p = corner(i - 1);
    const Vec2 q = corner(i);
    const double part = std::abs(p.x() * q.y() - p.y() * q.x()) / 2;
    area += part;
    first += part / 3 * (p + q);
    second += part / 12 * (p * p.transpose() + q * q.transpose() + (p + q) * (p + q).transpose());
  }
  constexpr double kLeastArea = 1e-14;
  if (area < kLeastArea) return 0;
  const Eigen::Matrix2d spread = second / area - first * first.transpose() / square(area);
  const double equal = 2 * std::sqrt(std::max(spread.determinant(), 0.0)) / spread.trace();
  return std::sqrt(spread.trace()) * std::lerp(std::sqrt(3.0) / 2, 0.94, equal);
}

double evennessOf(const Overlap& overlap, const Patch& patch) {
  constexpr double kOfALine = 0.5;
  if (patch.count < 3) return patch.count == 2 ? kOfALine : 1;
  Vec3 middle = Vec3::Zero();
  for (const ContactPoint& point : patch.points()) middle += point.position / static_cast<double>(patch.count);
  double corners = 0;
  for (const ContactPoint& point : patch.points())
    corners += (point.position - middle).norm() / static_cast<double>(patch.count);
  const double even = meanRadius(overlap);
  return even > 0 ? std::clamp(even / corners, kOfALine, 1.0) : kOfALine;
}

double roundnessOf(const PlacedShape& placed, const Vec3& normal) {
  constexpr double kOnItsEnd = 0.9999;  // cos 0.8°
  if (placed.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE) return placed.shape.getMargin();
  if (placed.shape.getShapeType() != CYLINDER_SHAPE_PROXYTYPE) return 0;
  if (std::abs(placed.pose.getBasis().getColumn(2).dot(toBullet(normal))) > kOnItsEnd) return 0;
  return static_cast<const btCylinderShape&>(placed.shape).getRadius();
}

/// A fast piece may turn so far in a step that corners which were not near the plane swing through it. A point at its
/// centre keeps that on the right side, from where an overlap is undone the right way.
void addGuard(const PlacedShape& other, const PlacedShape& piece, double travel, Patch& patch) {
  constexpr double kCore = 0.5;  // of its least half width
  btVector3 low;
  btVector3 high;
  piece.shape.getAabb(btTransform::getIdentity(), low, high);
  const Vec3 centre = fromBullet(piece.pose * ((low + high) / 2));
  const double height = -extentAlong(other, -toBullet(patch.normal)) - patch.normal.dot(centre);
  const double core = kCore * fromBullet(high - low).minCoeff() / 2;
  // A thin piece that lies askew in its box has a smaller core than that. No part of it is nearer than its corners are.
  const double distance =
      std::max(height - core, std::ranges::min(patch.points(), {}, &ContactPoint::distance).distance);
  // The plane has no edge. The centre of a wide sheet may cross it far from the other shape, and meet nothing there.
  other.shape.getAabb(other.pose, low, high);
  const double apart = Bounds(fromBullet(low), fromBullet(high)).exteriorDistance(centre) - core;
  if (height > 0 && std::max(distance, apart) < 2 * travel)
    patch.storage[patch.count++] = {.position = centre, .distance = std::max(distance, 0.0), .isGuard = true};
}

}  // namespace

void Patch::releaseTwist() {
  if (count != 2) return;
  const Vec3 across = normal.cross(storage[1].position - storage[0].position).normalized();
  const Vec3 couple = across.dot(storage[1].impulse - storage[0].impulse) / 2 * across;
  storage[0].impulse += couple;
  storage[1].impulse -= couple;
}

double Patch::normalImpulse() const {
  double sum = 0;
  for (const ContactPoint& point : points()) sum += point.impulse.dot(normal);
  return sum;
}

void Patch::placeFriction() {
  if (count < 2) return;
  // With no load yet, the corners that touch will take it.
  constexpr double kFaintLoad = 1e-15;
  const double nearest = std::ranges::min(points(), {}, &ContactPoint::distance).distance;
  Vec3 centre = Vec3::Zero();
  double load = 0;
  for (const ContactPoint& point : points()) {
    const bool touches = point.distance < nearest + kSolverSettings.touchingDistance;
    const double weight = std::max(point.impulse.dot(normal), 0.0) + (touches ? kFaintLoad : 0);
    centre += weight * point.position;
    load += weight;
  }
  for (ContactPoint& point : points()) {
    const Vec3 inward = (1 - evenness) * (centre / load - point.position);
    point.frictionOffset = inward - inward.dot(normal) * normal;
  }
}

double Patch::update(const PlacedShape& a, const PlacedShape& b, double margin, const Approach& approach) {
  constexpr double kFlushSpread = kFlushDepth / 4;  // m; the most that the gap varies between flush faces
  constexpr double kClipTolerance = 1e-4;  // m; if clipping misses the nearest point by more, that point is used
  const bool bears = normalImpulse() > 0;
  const size_t countBefore = std::exchange(count, 0);
  struct Carried {
    Vec3 position, impulse, speed, drift;
  };
  std::array<Carried, kMostCorners> before;
  size_t carried = 0;
  for (const ContactPoint& old : std::span(storage.data(), countBefore)) {
    if (!old.isGuard) before[carried++] = {old.position, old.impulse, old.speed, old.drift};
  }
  const auto liesFlush = [&](const Overlap& it) {
    return it.face.count >= 2 && it.nearest > -kFlushDepth && it.farthest < std::min(margin, it.nearest + kFlushSpread);
  };

  // Faces that have yet to meet may turn out to be a seam, so they keep their plane only while nothing moves.
  flush = flush && (bears || approach.travel < kSolverSettings.seamTolerance);
  Overlap overlap;
  if (flush) findOverlap(a, b, toBullet(normal), overlap);
  if (!liesFlush(overlap)) {
    flush = false;
    const std::optional<Separation> plane = separationOf(a, b, margin, approach);
    if (!plane) return 0;
    if (plane->distance > margin) return plane->distance;
    findOverlap(a, b, plane->normal, overlap);
    if (overlap.nearest > plane->distance + kClipTolerance) {
      normal = fromBullet(plane->normal);
      storage[count++] = {fromBullet(plane->point), plane->distance};
    }
  }
  if (count == 0) {
    normal = fromBullet(overlap.normal);
    flush = liesFlush(overlap);
    keepCorners(overlap, margin, *this);
  }
  evenness = evennessOf(overlap, *this);
  const double radiusA = roundnessOf(a, normal);
  const double radiusB = roundnessOf(b, normal);
  roundness = count > 2 ? 0 : radiusA > 0 && radiusB > 0 ? std::min(radiusA, radiusB) : std::max(radiusA, radiusB);
  if (roundness == 0) angularImpulse.setZero();

  // Each old impulse passes to the nearest new point, so their sum is kept.
  for (const Carried& old : std::span(before.data(), count > 0 ? carried : 0)) {
    const auto apart = [&](const ContactPoint& point) { return (point.position - old.position).squaredNorm(); };
    ContactPoint& nearest = *std::ranges::min_element(points(), {}, apart);
    nearest.impulse += old.impulse;
    nearest.drift = old.drift;
    nearest.speed = old.speed;
  }
  if (count > 0 && !flush && approach.travel > kSolverSettings.speculativeDistance / 2)
    addGuard(a, b, approach.travel, *this);
  return 0;
}

}  // namespace workcell
