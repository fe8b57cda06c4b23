#include "physics/collider.hpp"

#include <BulletCollision/CollisionShapes/btTriangleShape.h>

namespace workcell {
namespace {

void addTrianglePieces(const MeshShape& shape, std::vector<std::unique_ptr<btConvexShape>>& pieces) {
  for (const Surface& surface : shape.mesh->surfaces) {
    for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
      const auto corner = [&](size_t k) {
        return toBullet(Vec3(surface.vertices[surface.indices[i + k]].point().cwiseProduct(shape.scale)));
      };
      if ((corner(1) - corner(0)).cross(corner(2) - corner(0)).length2() == 0) continue;
      pieces.push_back(std::make_unique<btTriangleShape>(corner(0), corner(1), corner(2)));
      pieces.back()->setMargin(0);
    }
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
