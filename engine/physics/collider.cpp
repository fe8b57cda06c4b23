#include "physics/collider.hpp"

#include <BulletCollision/CollisionShapes/btTriangleShape.h>
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

void addTrianglePieces(const MeshShape& shape, std::vector<std::unique_ptr<btConvexShape>>& pieces) {
  for (const auto& [a, b, c] : trianglesOf(*shape.mesh, shape.scale)) {
    pieces.push_back(std::make_unique<btTriangleShape>(toBullet(a), toBullet(b), toBullet(c)));
    pieces.back()->setMargin(0);
  }
}

}  // namespace

Collider::Collider(BodyId number, const Geometries& shapes, const Pose& principal, const ContactMaterial& surface)
    : id(number), material(surface), X_CB(principal.inverse()), X_BC(principal) {
  for (const Geometry& geometry : shapes) {
    const size_t first = pieces.size();
    const auto* mesh = std::get_if<MeshShape>(&geometry.shape);
    if (mesh != nullptr && mesh->concave) {
      addTrianglePieces(*mesh, pieces);
    } else {
      std::ranges::move(makeConvexShapes(geometry.shape), std::back_inserter(pieces));
    }
    for (size_t i = first; i < pieces.size(); ++i)
      compound.addChildShape(toBullet(X_CB * geometry.pose), pieces[i].get());
    frictions.resize(pieces.size(), geometry.friction.value_or(surface.friction));
    const Bounds box = bounds(geometry, X_CB);
    radius = std::max(radius, box.min().cwiseAbs().cwiseMax(box.max().cwiseAbs()).norm());
  }
}

void Collider::attach(std::unique_ptr<btCollisionObject> owned) {
  object = std::move(owned);
  object->setCollisionShape(&compound);
  object->setUserPointer(this);
}

[[gnu::flatten]] void Collider::placeCentre(const btTransform& X_WC) {
  X_WB_before = X_WB;
  X_WB = fromBullet(X_WC) * X_CB;
  centre = fromBullet(X_WC.getOrigin());
}

bool Collider::passesThrough(const Collider& other) const {
  return link == other.link || std::ranges::count(overlaps, other.id) > 0 || std::ranges::count(other.overlaps, id) > 0;
}

[[gnu::flatten]] Vec3 Collider::displacement(const Vec3& point) const {
  if (!isAwake()) return Vec3::Zero();
  return X_WB * Vec3(X_WB_before.R.transpose() * (point - X_WB_before.p)) - point;
}

}  // namespace workcell
