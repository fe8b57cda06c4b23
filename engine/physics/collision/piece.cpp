#include "physics/collision/piece.hpp"

#include <BulletCollision/CollisionShapes/btTriangleShape.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkEpa2.h>
#include <BulletCollision/NarrowPhaseCollision/btVoronoiSimplexSolver.h>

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

}  // namespace

std::vector<Piece> makePieces(const Geometries& geometries) {
  std::vector<Piece> pieces;
  for (const Geometry& geometry : geometries) {
    if (!isLoaded(geometry)) continue;
    if (const auto* mesh = std::get_if<MeshShape>(&geometry.shape); mesh && mesh->concave) {
      addTrianglePieces(*mesh, geometry.pose, pieces);
    } else if (const Bounds box = bounds(Geometry{geometry.shape}); !box.isEmpty()) {
      pieces.push_back({makeConvexShape(geometry.shape), geometry.pose, box, box.diagonal().norm() / 2});
    }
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
  return gjkDistance(a, b, X_WA.inverse() * X_WB, query);
}

double lowestHeight(const Piece& piece, const Pose& X_WP) {
  return (X_WP * coreSupport(piece, -X_WP.R.row(2).transpose())).z() - piece.shape->getMargin();
}

}  // namespace workcell
