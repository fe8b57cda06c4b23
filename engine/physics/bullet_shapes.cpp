#include "physics/bullet_shapes.hpp"

#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include <BulletCollision/CollisionShapes/btConvexHullShape.h>
#include <BulletCollision/CollisionShapes/btCylinderShape.h>
#include <BulletCollision/CollisionShapes/btSphereShape.h>
#include <LinearMath/btConvexHullComputer.h>

#include "core/overloaded.hpp"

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

ConvexPointer makeHull(const MeshShape& shape) {
  std::vector<Vec3> points;
  for (const Surface& surface : shape.mesh->surfaces) {
    for (const Vertex& vertex : surface.vertices) points.emplace_back(vertex.point().cwiseProduct(shape.scale));
  }
  btConvexHullComputer computer;
  if (!points.empty()) computer.compute(points[0].data(), sizeof(Vec3), static_cast<int>(points.size()), 0, 0);
  auto hull = std::make_unique<btConvexHullShape>();
  hull->setMargin(kMargin);
  // A hull's margin lies outside its points, so each point moves in by as much.
  Bounds box;
  for (const Vec3& point : points) box.extend(point);
  const Vec3 shrink = (1 - 2 * kMargin / box.sizes().array().max(4 * kMargin)).matrix();
  for (int i = 0; i < computer.vertices.size(); ++i) {
    const Vec3 point = box.center() + (fromBullet(computer.vertices[i]) - box.center()).cwiseProduct(shrink);
    hull->addPoint(toBullet(point), /*recalculateLocalAabb=*/false);
  }
  hull->recalcLocalAabb();
  return hull;
}

}  // namespace

std::unique_ptr<btConvexShape> makeConvexShape(const Shape& shape) {
  const Overloaded make{
      [](const Box& box) {
        return withMargin(std::make_unique<btBoxShape>(toBullet(Vec3(box.size / 2))), box.size.minCoeff());
      },
      [](const Cylinder& cylinder) {
        const btVector3 half(cylinder.radius, cylinder.radius, cylinder.length / 2);
        return withMargin(std::make_unique<btCylinderShapeZ>(half), std::min(2 * cylinder.radius, cylinder.length));
      },
      [](const Sphere& sphere) -> ConvexPointer { return std::make_unique<btSphereShape>(sphere.radius); },
      [](const MeshShape& mesh) { return makeHull(mesh); }};
  return std::visit(make, shape);
}

}  // namespace workcell
