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

Collider::Collider(BodyId number, const Geometries& shapes, const Pose& X_BC, const ContactMaterial& surface)
    : id(number), material(surface), X_CB(X_BC.inverse()) {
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

void Collider::readPose() {
  X_WB_before = X_WB;
  X_WB = fromBullet(object->getWorldTransform()) * X_CB;
}

bool Collider::passesThrough(const Collider& other) const {
  return link == other.link || std::ranges::count(overlaps, other.id) > 0 || std::ranges::count(other.overlaps, id) > 0;
}

Vec3 Collider::displacement(const Vec3& point) const {
  if (!isAwake()) return Vec3::Zero();
  return X_WB * Vec3(X_WB_before.R.transpose() * (point - X_WB_before.p)) - point;
}

Vec6 Collider::velocity(const Vec3& point) const {
  if (!isAwake()) return Vec6::Zero();
  Vec3 linear = Vec3::Zero();
  Vec3 angular = Vec3::Zero();
  for (int i = axis; i >= 0; i = solverBody->axes[i].parent) {
    const SolverBody::Axis& it = solverBody->axes[i];
    const double speed = it.multiplier * solverBody->velocity[it.coordinate];
    linear += speed * it.linear;
    angular += speed * it.angular;
  }
  linear += angular.cross(point - solverBody->origin);
  return {linear.x(), linear.y(), linear.z(), angular.x(), angular.y(), angular.z()};
}

}  // namespace workcell
