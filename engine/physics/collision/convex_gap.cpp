#include "physics/collision/convex_gap.hpp"

#include <BulletCollision/CollisionShapes/btSphereShape.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkEpa2.h>
#include "physics/bullet_shapes.hpp"
#include "physics/collision/simplex.hpp"

namespace workcell {
namespace {

constexpr double kGapPrecision = 1e-7;  // m

/// A sphere is a point, rounded by its radius. Other shapes have sharp edges, as they do in the physics.
double roundingOf(const Convex& shape) { return shape.kind == Convex::Kind::Sphere ? shape.box.max().x() : 0; }

/// The point that lies least far along a direction, without the rounding.
Vec3 lowestPoint(const Convex& shape, const Vec3& direction) {
  const Vec3& half = shape.box.max();
  switch (shape.kind) {
    case Convex::Kind::Hull: {
      const Eigen::Vector3f along = direction.cast<float>();
      LeastOfBlocks least;
      for (const CornerBlock& it : shape.corners) least.add(it.x * along.x() + it.y * along.y() + it.z * along.z());
      const auto [block, lane] = least.place();
      const CornerBlock& it = shape.corners[block];
      return {it.x[lane], it.y[lane], it.z[lane]};
    }
    case Convex::Kind::Box:
      return half.binaryExpr(-direction, [](double size, double sign) { return std::copysign(size, sign); });
    case Convex::Kind::Cylinder: {
      const double across = direction.head<2>().norm();
      const double scale = across > 0 ? -half.x() / across : 0;
      return {scale * direction.x(), scale * direction.y(), std::copysign(half.z(), -direction.z())};
    }
    default:
      return Vec3::Zero();
  }
}

/// All differences between a point of a and one of b. The shapes' gap is its distance from the origin.
struct Difference {
  Vec3 lowest(const Vec3& direction) const {
    const auto at = [&](const Pose& X) -> Vec3 {
      return X.p + X.R.lazyProduct(lowestPoint(a, X.R.transpose().lazyProduct(direction)));
    };
    Vec3 onA = at(X_BA.from);
    if (X_BA.to != nullptr) {
      if (const Vec3 later = at(*X_BA.to); later.dot(direction) < onA.dot(direction)) onA = later;
    }
    return onA - lowestPoint(b, -direction);
  }

  const Convex& a;
  const Cast& X_BA;
  const Convex& b;
};

/// Shows a Difference to Bullet's search for the depth of an overlap.
class DifferenceShape final : public btSphereShape {
 public:
  explicit DifferenceShape(const Difference& difference) : btSphereShape(0), difference_(difference) {
    m_shapeType = CUSTOM_CONVEX_SHAPE_TYPE;
  }

  btVector3 localGetSupportingVertex(const btVector3& direction) const override {
    return localGetSupportingVertexWithoutMargin(direction);
  }
  btVector3 localGetSupportingVertexWithoutMargin(const btVector3& direction) const override {
    return toBullet(vectorised([&] { return difference_.lowest(-fromBullet(direction)); }));
  }

 private:
  const Difference& difference_;
};

[[gnu::noinline]] double overlapDepth(const Difference& difference, Vec3& axis) {
  const DifferenceShape shape(difference);
  const btSphereShape origin(0);
  const btTransform& identity = btTransform::getIdentity();
  btGjkEpaSolver2::sResults result{};
  if (!btGjkEpaSolver2::Penetration(&shape, identity, &origin, identity, btVector3(1, 0, 0), result)) return 0;
  axis = fromBullet(result.normal);
  return -result.distance;
}

/// From the nearest point of b's box, which suits a thin board better than its centre does.
Vec3 firstAxis(const Difference& it) {
  const Vec3 centre = it.X_BA.from * it.a.box.center();
  for (const Vec3& onB : {Vec3(centre.cwiseMax(it.b.box.min()).cwiseMin(it.b.box.max())), Vec3(it.b.box.center())}) {
    if ((centre - onB).norm() > kGapPrecision) return (centre - onB).normalized();
  }
  return Vec3::UnitX();
}

double searchGap(const Difference& difference, double needed, GapSize size, Vec3& axis) {
  constexpr int kMostIterations = 64;
  constexpr double kRelativePrecision = 0.02;  // of a gap that is already known to be too small
  constexpr double kStalledPrecision = 100 * kGapPrecision;
  const double rounding = roundingOf(difference.a) + roundingOf(difference.b);
  if (difference.b.kind == Convex::Kind::Floor) return difference.lowest(Vec3::UnitZ()).z() - rounding;
  if (axis.isZero(0)) axis = firstAxis(difference);
  Simplex simplex;
  double lower = -kInfinity;
  double upper = kInfinity;
  for (int i = 0; i < kMostIterations; ++i) {
    const Vec3 point = difference.lowest(axis);
    lower = std::max(lower, axis.dot(point) - rounding);
    if (lower >= needed) return lower;
    if (upper - lower < (upper < needed ? kRelativePrecision * std::abs(upper) : 0) + kGapPrecision) return upper;
    const Vec3 nearest = simplex.add(point);
    const double distance = nearest.norm();
    if (distance < kGapPrecision) {
      const double depth = needed < -rounding ? overlapDepth(difference, axis) : 0;
      return -rounding - std::max(depth, kGapPrecision);
    }
    if (!(distance - rounding < upper)) break;
    upper = distance - rounding;
    axis = nearest / distance;
    if (upper < needed && size == GapSize::Any) return upper;
  }
  // Rounding has ended the progress, or the iterations have run out. Only the lower bound can prove a gap.
  return upper < needed || upper - lower < kStalledPrecision ? upper : lower;
}

/// Along the axes of the frame that `other` is given in.
double gapToBox(const Vec3& low, const Vec3& high, const Bounds& other) {
  const Vec3 gaps = (low - other.max()).cwiseMax(other.min() - high);
  const double widest = gaps.maxCoeff();
  return widest > 0 ? gaps.cwiseMax(0).norm() : widest;
}

}  // namespace

[[gnu::flatten]] double boxGap(const Convex& a, const Cast& X_BA, const Convex& b) {
  const Vec3 centre = a.box.center();
  const Vec3 half = a.box.sizes() / 2;
  Vec3 low = Vec3::Constant(kInfinity);
  Vec3 high = -low;
  for (const Pose* X : {&X_BA.from, X_BA.to}) {
    if (X == nullptr) continue;
    const Vec3 middle = X->p + X->R.lazyProduct(centre);
    const Vec3 extent = X->R.cwiseAbs().lazyProduct(half);
    low = low.cwiseMin(middle - extent);
    high = high.cwiseMax(middle + extent);
  }
  return gapToBox(low, high, b.box);
}

double convexGap(const Convex& a, const Cast& X_BA, const Convex& b, double needed, GapSize size, Vec3& axis) {
  return vectorised([&] { return searchGap({a, X_BA, b}, needed, size, axis); });
}

}  // namespace workcell
