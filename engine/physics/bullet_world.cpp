#include "physics/bullet_world.hpp"

#include <BulletCollision/CollisionDispatch/btSimulationIslandManager.h>
#include <BulletDynamics/Featherstone/btMultiBodyLinkCollider.h>

#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

btDefaultCollisionConstructionInfo withoutPools() {
  btDefaultCollisionConstructionInfo info;
  info.m_defaultMaxPersistentManifoldPoolSize = info.m_defaultMaxCollisionAlgorithmPoolSize = 1;
  return info;
}

}  // namespace

BulletServices::BulletServices() : configuration(withoutPools()), dispatcher(&configuration) {
  broadphase.getOverlappingPairCache()->setOverlapFilterCallback(&pairTable);
  broadphase.getOverlappingPairCache()->setInternalGhostPairCallback(&pairTable);
}

BulletWorld::BulletWorld(const WorldDef& def)
    : btMultiBodyDynamicsWorld(&dispatcher, &broadphase, &stockSolver, &configuration), step_(def.step), solver_(def) {}

// Taking the pairs out of their table one by one would cost the square of their number.
BulletWorld::~BulletWorld() { broadphase.getOverlappingPairCache()->setInternalGhostPairCallback(nullptr); }

void BulletWorld::updateBoundingBoxes() {
  // A box holds the coming step's travel too. It is renewed with twice the margin once less than the margin is left, so
  // that most steps change nothing.
  const btVector3 padding = kSolverSettings.broadPhaseMargin * btVector3(1, 1, 1);
  bool renewed = false;
  for (int i = 0; i < m_collisionObjects.size(); ++i) {
    btCollisionObject& object = *m_collisionObjects[i];
    if (object.isStaticObject() || !object.isActive() || Collider::of(object).pieces.empty()) continue;
    btVector3 low;
    btVector3 high;
    object.getCollisionShape()->getAabb(object.getWorldTransform(), low, high);
    const Collider& collider = Collider::of(object);
    const Vec6 twist = kSolverSettings.speculativeTravelFactor * step_ *
                       collider.velocity(fromBullet(object.getWorldTransform().getOrigin()));
    const double swing = collider.radius * std::min(twist.tail<3>().norm(), 1.0);
    low += toBullet(Vec3(twist.head<3>().cwiseMin(0).array() - swing));
    high += toBullet(Vec3(twist.head<3>().cwiseMax(0).array() + swing));
    btBroadphaseProxy* proxy = object.getBroadphaseHandle();
    if (btDbvtVolume::FromMM(proxy->m_aabbMin, proxy->m_aabbMax)
            .Contain(btDbvtVolume::FromMM(low - padding, high + padding)))
      continue;
    broadphase.setAabb(proxy, low - 2 * padding, high + 2 * padding, &dispatcher);
    renewed = true;
  }
  // New pairs are found as a box is set; this drops the old ones and tidies the tree.
  if (renewed) broadphase.calculateOverlappingPairs(&dispatcher);
}

bool BulletWorld::areWelded(const ContactPair& pair) const {
  return std::ranges::any_of(welds, [&](const auto& entry) {
    const Weld& weld = entry.second;
    return (weld.a == &pair.a && weld.b == &pair.b) || (weld.a == &pair.b && weld.b == &pair.a);
  });
}

/// Bodies share an island when they touch. Bullet would join all whose bounding boxes overlap, and wake a whole shelf.
void BulletWorld::updateSleep() {
  int count = 0;
  for (int i = 0; i < m_collisionObjects.size(); ++i) {
    m_collisionObjects[i]->setIslandTag(m_collisionObjects[i]->isStaticObject() ? -1 : count++);
  }
  m_islandManager->initUnionFind(count);
  const auto unite = [&](const btCollisionObject& a, const btCollisionObject& b) {
    if (a.getIslandTag() >= 0 && b.getIslandTag() >= 0)
      m_islandManager->getUnionFind().unite(a.getIslandTag(), b.getIslandTag());
  };
  for (const auto& pair : pairs()) {
    if (pair->a.solverBody != nullptr && pair->b.solverBody != nullptr && pair->touches())
      unite(*pair->a.object, *pair->b.object);
  }
  for (const auto& [number, weld] : welds) unite(*weld.a->object, *weld.b->object);
  for (const auto& [object, link] : mounts) unite(*object->object, *link->object);
  for (int i = 0; i < m_multiBodies.size(); ++i) {
    const btMultiBody& body = *m_multiBodies[i];
    for (int link = 0; link < body.getNumLinks(); ++link) {
      unite(*body.getLink(link).m_collider, link == 0 ? *body.getBaseCollider() : *body.getLink(0).m_collider);
    }
  }
  m_islandManager->storeIslandActivationState(this);
  m_islandManager->buildIslands(&dispatcher, this);
}

/// Building islands visits every sleeping body, so it is done only now and then, or at once if a body may have to wake.
bool BulletWorld::needsIslands() {
  if (steps_++ % kSolverSettings.stepsBetweenIslands == 0) return true;
  for (int i = 0; i < m_multiBodies.size(); ++i) {
    if (!m_multiBodies[i]->isAwake()) return true;  // Bullet marks its colliders as active again after each step
  }
  const auto oneSleeps = [](const Collider& a, const Collider& b) {
    return a.solverBody != nullptr && b.solverBody != nullptr && a.isAwake() != b.isAwake();
  };
  return std::ranges::any_of(awakePairs_,
                             [&](const auto* pair) { return oneSleeps(pair->a, pair->b) && pair->touches(); }) ||
         std::ranges::any_of(welds, [&](const auto& entry) { return oneSleeps(*entry.second.a, *entry.second.b); });
}

void BulletWorld::listAwakePairs() {
  awakePairs_.clear();
  for (const auto& pair : pairs()) {
    if (!pair->patches.empty() && (pair->a.isAwake() || pair->b.isAwake())) awakePairs_.push_back(pair.get());
  }
}

void BulletWorld::listAwakeBodies() {
  awakeBodies_.clear();
  awakeWelds_.clear();
  for (const auto& solverBody : solverBodies) {
    if (solverBody->isAwake()) awakeBodies_.push_back(solverBody.get());
  }
  for (auto& [number, weld] : welds) {
    if (weld.a->isAwake() || weld.b->isAwake()) awakeWelds_.push_back(&weld);
  }
}

Residual BulletWorld::solve() {
  updateBoundingBoxes();
  awakePairs_.clear();
  for (const auto& pair : pairs()) {
    if (!pair->a.isAwake() && !pair->b.isAwake()) continue;
    pair->update(step_);
    if (!pair->patches.empty() && areWelded(*pair)) pair->patches.clear();
    if (!pair->patches.empty()) awakePairs_.push_back(pair.get());
  }
  if (needsIslands()) {
    updateSleep();
    listAwakePairs();
  }
  listAwakeBodies();
  if (awakePairs_.size() <= SolverBatches::kPairsPerBatch) return solver_.solve(awakeBodies_, awakePairs_, awakeWelds_);
  Residual worst;
  for (const auto& batch : batches_.partition(awakeBodies_, awakePairs_, awakeWelds_)) {
    const Residual residual = solver_.solve(batch.bodies, batch.pairs, batch.welds);
    if (residual.speed > worst.speed) worst = residual;
  }
  return worst;
}

void BulletWorld::removeSolverBody(const SolverBody* solverBody) {
  awakePairs_.clear();
  std::erase(awakeBodies_, solverBody);
  std::erase_if(solverBodies, [&](const auto& other) { return other.get() == solverBody; });
}

void BulletWorld::advance() {
  integrateTransforms(step_);
  for (SolverBody* solverBody : awakeBodies_) solverBody->readState();
  for (ContactPair* pair : awakePairs_) pair->finishStep(step_);
  updateActivationState(step_);
  for (SolverBody* solverBody : awakeBodies_) solverBody->sleepIfStill(step_);
}

}  // namespace workcell
