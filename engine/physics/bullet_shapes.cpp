#include "physics/bullet_shapes.hpp"

#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include <BulletCollision/CollisionShapes/btConvexHullShape.h>
#include <BulletCollision/CollisionShapes/btCylinderShape.h>
#include <BulletCollision/CollisionShapes/btSphereShape.h>

#include "core/overloaded.hpp"
#include "model/solid/convex_hull.hpp"

namespace workcell {
namespace {

using ConvexPointer = std::unique_ptr<btConvexShape>;

// Contacts shallower than the margins are found by GJK alone, which is much cheaper than a penetration search.
constexpr double kMargin = 0.0005;

ConvexPointer withMargin(ConvexPointer shape, double thinnest) {
  constexpr double kLeastMarginsAcross = 10;  // or the margin would round off a thin shape
  shape->setMargin(std::min(kMargin, thinnest / kLeastMarginsAcross));
  return shape;
}

/// A hull's margin lies outside its points and rounds its edges, so it is only as large as resting contact needs.
ConvexPointer makeHull(const std::vector<Vec3>& points) {
  constexpr double kHullMargin = 1e-5;
  // The points move in by this much along each axis. That is at most the margin in any direction, so pieces that meet
  // leave no crack between them.
  constexpr double kInset = kHullMargin * std::numbers::inv_sqrt3;
  Bounds box;
  for (const Vec3& point : points) box.extend(point);
  const Vec3 shrink = (1 - 2 * kInset / box.sizes().array().max(4 * kInset)).matrix();
  auto hull = std::make_unique<btConvexHullShape>();
  hull->setMargin(kHullMargin);
  for (const Vec3& point : points) {
    hull->addPoint(toBullet(Vec3(box.center() + (point - box.center()).cwiseProduct(shrink))),
                   /*recalculateLocalAabb=*/false);
  }
  hull->recalcLocalAabb();
  return hull;
}

}  // namespace

std::vector<std::unique_ptr<btConvexShape>> makeConvexShapes(const Shape& shape) {
  std::vector<ConvexPointer> shapes;
  const Overloaded add{
      [&](const Box& box) {
        shapes.push_back(withMargin(std::make_unique<btBoxShape>(toBullet(Vec3(box.size / 2))), box.size.minCoeff()));
      },
      [&](const Cylinder& cylinder) {
        const btVector3 half(cylinder.radius, cylinder.radius, cylinder.length / 2);
        shapes.push_back(
            withMargin(std::make_unique<btCylinderShapeZ>(half), std::min(2 * cylinder.radius, cylinder.length)));
      },
      [&](const Sphere& sphere) { shapes.push_back(std::make_unique<btSphereShape>(sphere.radius)); },
      [&](const MeshShape& mesh) {
        for (const std::vector<Vec3>& corners : cornersOfPieces(mesh)) shapes.push_back(makeHull(corners));
      }};
  std::visit(add, shape);
  return shapes;
}

}  // namespace workcell
