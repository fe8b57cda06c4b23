#include "physics/collision/piece.hpp"

#include <BulletCollision/CollisionShapes/btTriangleShape.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkEpa2.h>
#include <BulletCollision/NarrowPhaseCollision/btVoronoiSimplexSolver.h>

#include <algorithm>
#include <span>

namespace workcell {
namespace {

void addTrianglePieces(const MeshShape& mesh, const Pose& pose, std::vector<Piece>& pieces) {
  for (const Surface& surface : mesh.mesh->surfaces) {
    for (size_t first = 0; first + 2 < surface.indices.size(); first += 3) {
      Bounds box;
      std::array<btVector3, 3> corners;
      for (size_t i = 0; i < 3; ++i) {
        const Vec3 corner = surface.vertices[surface.indices[first + i]].point().cwiseProduct(mesh.scale);
        box.extend(corner);
        corners[i] = toBullet(corner);
      }
      auto triangle = std::make_unique<btTriangleShape>(corners[0], corners[1], corners[2]);
      triangle->setMargin(0);
      pieces.push_back({std::move(triangle), pose, box, box.diagonal().norm() / 2});
    }
  }
}

/// The point of a piece's core, which is its shape without the rounding margin, that is farthest along a direction.
Vec3 coreSupport(const Piece& piece, const Vec3& direction) {
  return fromBullet(piece.shape->localGetSupportingVertexWithoutMargin(toBullet(direction)));
}

double penetrationDepth(const Piece& a, const Piece& b, const Pose& X_AB) {
  btGjkEpaSolver2::sResults result{};
  const bool found = btGjkEpaSolver2::Penetration(a.shape.get(), btTransform::getIdentity(), b.shape.get(),
                                                  toBullet(X_AB), btVector3(1, 0, 0), result);
  return found ? -result.distance : 0;
}

/// GJK on Bullet's simplex solver, in A's frame. Bullet's own loop always converges fully and gives an upper bound;
/// this one keeps the lower bound too, and stops as soon as the query is answered.
double gjkDistance(const Piece& a, const Piece& b, const Pose& X_AB, const DistanceQuery& query) {
  constexpr int kMostIterations = 64;
  constexpr double kPrecision = 1e-7;
  constexpr double kTightEnough = 0.7;         // of the spare distance; a tighter bound would lengthen a step little
  constexpr double kRelativePrecision = 0.02;  // of a distance that is already known to be too small
  const double margins = a.shape->getMargin() + b.shape->getMargin();
  btVoronoiSimplexSolver simplex;
  simplex.reset();
  Vec3 nearest = a.box.center() - X_AB * b.box.center();
  if (nearest.norm() < kPrecision) nearest = Vec3::UnitX();
  double lower = -kInfinity;
  double upper = kInfinity;
  for (int i = 0; i < kMostIterations; ++i) {
    const Vec3 axis = nearest.normalized();
    const Vec3 onA = coreSupport(a, -axis);
    const Vec3 onB = X_AB * coreSupport(b, X_AB.R.transpose() * axis);
    lower = std::max(lower, axis.dot(onA - onB) - margins);
    if (lower >= query.enough || lower - query.needed >= kTightEnough * std::abs(upper - query.needed)) return lower;
    if (upper - lower < (upper < query.needed ? kRelativePrecision * std::abs(upper) : 0) + kPrecision) break;

    simplex.addVertex(toBullet(Vec3(onA - onB)), toBullet(onA), toBullet(onB));
    btVector3 closest;
    if (!simplex.closest(closest)) break;
    nearest = fromBullet(closest);
    if (nearest.norm() < kPrecision) {
      const bool depthMatters = query.needed < -margins;
      return -std::max(margins + kPrecision, depthMatters ? penetrationDepth(a, b, X_AB) : 0);
    }
    if (nearest.norm() - margins >= upper) break;
    upper = nearest.norm() - margins;
  }
  return upper;
}

Piece convexPiece(std::unique_ptr<btConvexShape> shape) {
  Bounds box;
  for (int axis = 0; axis < 3; ++axis) {
    box.max()[axis] = shape->localGetSupportingVertex(toBullet(Vec3(Vec3::Unit(axis))))[axis];
    box.min()[axis] = shape->localGetSupportingVertex(toBullet(Vec3(-Vec3::Unit(axis))))[axis];
  }
  return {std::move(shape), {}, box, box.diagonal().norm() / 2};
}

Piece groupOf(std::span<Piece> pieces) {
  if (pieces.size() == 1) return pieces[0];
  Bounds centres;
  for (const Piece& piece : pieces) centres.extend(piece.box.center());
  int axis = 0;
  centres.sizes().maxCoeff(&axis);
  std::ranges::stable_sort(pieces, {}, [&](const Piece& piece) { return piece.box.center()[axis]; });
  const std::array halves{groupOf(pieces.first(pieces.size() / 2)), groupOf(pieces.subspan(pieces.size() / 2))};
  const Bounds box = halves[0].box.merged(halves[1].box);
  return {nullptr, {}, box, box.diagonal().norm() / 2, std::make_shared<const std::array<Piece, 2>>(halves)};
}

/// m. A bound with this much to spare lets the planner take a fair step, and is not worth opening a group to improve.
constexpr double kAmpleSpare = 0.03;

/// Branch and bound over the trees of two pieces.
class GroupDistance {
 public:
  GroupDistance(const Pose& X_AB, const DistanceQuery& query)
      : X_AB_(X_AB), absR_AB_(X_AB.R.cwiseAbs()), query_(query) {}

  double between(const Piece& a, const Piece& b) {
    visit(a, b, boxGap(a, b));
    return least_;
  }

 private:
  /// The gap between the boxes along the axes of either; zero where they may overlap.
  double boxGap(const Piece& a, const Piece& b) const {
    const Vec3 halfA = a.box.sizes() / 2;
    const Vec3 halfB = b.box.sizes() / 2;
    const Vec3 between = X_AB_.R.lazyProduct(b.box.center()) + X_AB_.p - a.box.center();
    const Vec3 inA = between.cwiseAbs() - halfA - absR_AB_.lazyProduct(halfB);
    const Vec3 inB =
        X_AB_.R.transpose().lazyProduct(between).cwiseAbs() - halfB - absR_AB_.transpose().lazyProduct(halfA);
    return std::sqrt(std::max(inA.cwiseMax(0).squaredNorm(), inB.cwiseMax(0).squaredNorm()));
  }

  void visit(const Piece& a, const Piece& b, double gap) {
    constexpr double kTightEnough = 0.5;  // of the least spare distance so far
    if (least_ < std::min(query_.needed, 0.0)) return;
    const double spare = std::min(kTightEnough * (nearest_ - query_.needed), kAmpleSpare);
    const double enough = std::min({query_.enough, query_.needed + std::max(spare, 0.0), nearest_});
    if (gap > std::max(enough, 0.0)) {
      least_ = std::min(least_, gap);
    } else if (a.shape && b.shape) {
      const double distance = gjkDistance(a, b, X_AB_, {query_.needed, std::max(enough, query_.needed)});
      if (distance < enough) nearest_ = distance;
      least_ = std::min(least_, distance);
    } else {
      const bool opensA = !a.shape && (b.shape || a.radius >= b.radius);
      const std::array<Piece, 2>& halves = opensA ? *a.halves : *b.halves;
      const std::array gaps{opensA ? boxGap(halves[0], b) : boxGap(a, halves[0]),
                            opensA ? boxGap(halves[1], b) : boxGap(a, halves[1])};
      const int nearer = gaps[1] < gaps[0] ? 1 : 0;
      for (const int i : {nearer, 1 - nearer}) visit(opensA ? halves[i] : a, opensA ? b : halves[i], gaps[i]);
    }
  }

  Pose X_AB_;
  Mat3 absR_AB_;
  DistanceQuery query_;
  double nearest_ = kInfinity;  ///< of the convex pieces that were measured
  double least_ = kInfinity;    ///< of those, and of the boxes that were not opened
};

}  // namespace

std::vector<Piece> makePieces(const Geometries& geometries) {
  std::vector<Piece> pieces;
  for (const Geometry& geometry : geometries) {
    if (!isLoaded(geometry)) continue;
    if (const auto* mesh = std::get_if<MeshShape>(&geometry.shape); mesh && mesh->concave) {
      addTrianglePieces(*mesh, geometry.pose, pieces);
      continue;
    }
    std::vector<Piece> own;
    for (auto& shape : makeConvexShapes(geometry.shape)) own.push_back(convexPiece(std::move(shape)));
    if (!own.empty()) pieces.emplace_back(groupOf(own)).pose = geometry.pose;
  }
  return pieces;
}

Bounds boxAround(const Pose& X_AB, const Bounds& box) {
  const Vec3 centre = X_AB * box.center();
  const Vec3 half = X_AB.R.cwiseAbs() * box.sizes() / 2;
  return {centre - half, centre + half};
}

double distanceBound(const Piece& a, const Pose& X_WA, const Piece& b, const Pose& X_WB, const DistanceQuery& query) {
  constexpr double kFar = 0.15;  // a rough bound this large serves as well as the true distance
  const double rough = (X_WA * a.box.center() - X_WB * b.box.center()).norm() - a.radius - b.radius;
  if (rough >= std::min(query.enough, query.needed + kFar)) return rough;
  const Pose X_AB = X_WA.inverse() * X_WB;
  return a.shape && b.shape ? gjkDistance(a, b, X_AB, query) : GroupDistance(X_AB, query).between(a, b);
}

double heightBound(const Piece& piece, const Pose& X_WP, const DistanceQuery& query) {
  if (piece.shape) return (X_WP * coreSupport(piece, -X_WP.R.row(2).transpose())).z() - piece.shape->getMargin();
  const double rough = boxAround(X_WP, piece.box).min().z();
  if (rough >= std::min(query.enough, query.needed + kAmpleSpare)) return rough;
  return std::min(heightBound((*piece.halves)[0], X_WP, query), heightBound((*piece.halves)[1], X_WP, query));
}

}  // namespace workcell
