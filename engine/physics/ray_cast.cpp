#include "physics/ray_cast.hpp"

#include <BulletCollision/BroadphaseCollision/btDbvt.h>
#include <BulletCollision/CollisionDispatch/btCollisionWorld.h>
#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include "physics/collider.hpp"

namespace workcell {
namespace {

/// The fractions of a ray between which it is inside a box, and the axis across which it enters.
struct BoxCrossing {
  BoxCrossing(const btVector3& start, const btVector3& way, const btVector3& low, const btVector3& high) {
    for (int i = 0; i < 3; ++i) {
      if (way[i] == 0) {
        if (start[i] < low[i] || start[i] > high[i]) exit = -kInfinity;
        continue;
      }
      const auto [near, far] = std::minmax({(low[i] - start[i]) / way[i], (high[i] - start[i]) / way[i]});
      if (near > entry) std::tie(entry, axis) = std::pair(near, i);
      exit = std::min(exit, far);
    }
  }

  bool liesBefore(double fraction) const { return entry <= exit && exit >= 0 && entry < fraction; }

  double entry = -kInfinity;
  double exit = kInfinity;
  int axis = 0;
};

/// Bullet finds a hit on any convex shape by a search. Most shapes are boxes, which have a closed form.
class NearestHit final : public btBroadphaseRayCallback {
 public:
  NearestHit(const Vec3& from, const Vec3& to, const std::function<bool(BodyId)>& sees)
      : from_(toBullet(from)), to_(toBullet(to)), sees_(sees) {
    m_lambda_max = (to - from).norm();
    for (int i = 0; i < 3; ++i) {
      m_rayDirectionInverse[i] = to[i] == from[i] ? BT_LARGE_FLOAT : m_lambda_max / (to[i] - from[i]);
      m_signs[i] = m_rayDirectionInverse[i] < 0 ? 1 : 0;
    }
  }

  bool process(const btBroadphaseProxy* proxy) override {
    const Collider& collider = Collider::of(*static_cast<const btCollisionObject*>(proxy->m_clientObject));
    if (collider.pieces.empty() ||
        !BoxCrossing(from_, to_ - from_, proxy->m_aabbMin, proxy->m_aabbMax).liesBefore(fraction_) ||
        !sees_(collider.id))
      return true;
    const btTransform& X_WC = collider.object->getWorldTransform();
    visit(collider, *collider.compound.getDynamicAabbTree()->m_root, X_WC.invXform(from_),
          (to_ - from_) * X_WC.getBasis());
    return true;
  }

  std::optional<RayHit> hit;

 private:
  void visit(const Collider& collider, const btDbvtNode& node, const btVector3& start, const btVector3& way) {
    if (!BoxCrossing(start, way, node.volume.Mins(), node.volume.Maxs()).liesBefore(fraction_)) return;
    if (node.isleaf()) return meet(collider, node.dataAsInt);
    visit(collider, *node.childs[0], start, way);
    visit(collider, *node.childs[1], start, way);
  }

  void meet(const Collider& collider, int piece) {
    const btConvexShape& shape = *collider.pieces[piece];
    const btTransform X_WP = collider.object->getWorldTransform() * collider.compound.getChildTransform(piece);
    if (shape.getShapeType() == BOX_SHAPE_PROXYTYPE) {
      const btVector3 half = static_cast<const btBoxShape&>(shape).getHalfExtentsWithMargin();
      const btVector3 way = (to_ - from_) * X_WP.getBasis();
      const BoxCrossing crossing(X_WP.invXform(from_), way, -half, half);
      if (crossing.entry >= 0 && crossing.liesBefore(fraction_))
        note(collider, crossing.entry, X_WP.getBasis().getColumn(crossing.axis) * -way[crossing.axis]);
      return;
    }
    btCollisionWorld::ClosestRayResultCallback ray(from_, to_);
    ray.m_closestHitFraction = fraction_;
    const btMatrix3x3& unturned = btMatrix3x3::getIdentity();
    btCollisionWorld::rayTestSingle(btTransform(unturned, from_), btTransform(unturned, to_), collider.object.get(),
                                    &shape, X_WP, ray);
    if (ray.hasHit()) note(collider, ray.m_closestHitFraction, ray.m_hitNormalWorld);
  }

  void note(const Collider& collider, double fraction, const btVector3& normal) {
    fraction_ = fraction;
    hit = {collider.id, fraction * m_lambda_max, fromBullet(normal).normalized()};
  }

  btVector3 from_;
  btVector3 to_;
  const std::function<bool(BodyId)>& sees_;
  double fraction_ = 1;  ///< of the nearest hit so far
};

}  // namespace

std::optional<RayHit> castRay(btBroadphaseInterface& broadphase, const Vec3& from, const Vec3& to,
                              const std::function<bool(BodyId)>& sees) {
  NearestHit nearest(from, to, sees);
  broadphase.rayTest(toBullet(from), toBullet(to), nearest);
  return nearest.hit;
}

}  // namespace workcell
