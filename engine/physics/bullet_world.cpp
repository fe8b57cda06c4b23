#include "physics/bullet_world.hpp"

#include <utility>

#include "physics/loose_body.hpp"

namespace workcell {
namespace {

btDefaultCollisionConstructionInfo withoutPools() {
  btDefaultCollisionConstructionInfo info;
  info.m_defaultMaxPersistentManifoldPoolSize = info.m_defaultMaxCollisionAlgorithmPoolSize = 1;
  return info;
}

void fetchBody(const SolverBody* body, Hops hops) {
  hops == Hops::One ? prefetch(body, sizeof(LooseBody)) : body->fetch(hops);
}

void fetchPatches(const ContactPair* pair, Hops hops) {
  if (hops == Hops::One) prefetch(pair, sizeof(ContactPair));
  if (hops == Hops::Two) prefetch(pair->patches.data(), pair->patches.size() * sizeof(Patch));
}

/// Of the smaller body; the larger is mostly shared with the pairs before.
void fetchShapes(ContactPair* pair, Hops hops) {
  fetchPatches(pair, hops);
  if (hops == Hops::Two) prefetch(&pair->b, sizeof(Collider));
  if (hops != Hops::Three) return;
  prefetch(pair->b.object.get(), sizeof(btCollisionObject) / 2);
  prefetch(pair->b.compound.getChildList(), sizeof(btCompoundShapeChild));
  prefetch(pair->b.pieces[0].get(), sizeof(btConvexInternalShape));
}

void fetchIsland(const Island& island, Hops hops) {
  for (const SolverBody* body : island.bodies) fetchBody(body, hops);
  for (const ContactPair* pair : island.pairs) {
    fetchPatches(pair, hops);
    if (hops == Hops::Three) prefetch(pair->b.frictions.data(), 1);
  }
}

}  // namespace

BulletServices::BulletServices() : configuration(withoutPools()), dispatcher(&configuration) {
  broadphase.m_cupdates = 100;  // percent of the pairs that each tidying looks at
  broadphase.getOverlappingPairCache()->setOverlapFilterCallback(&pairTable);
  broadphase.getOverlappingPairCache()->setInternalGhostPairCallback(&pairTable);
}

BulletWorld::BulletWorld(const WorldDef& def)
    : btCollisionWorld(&dispatcher, &broadphase, &configuration), step_(def.step), solver_(def) {}

// Taking the pairs out of their table one by one would cost the square of their number.
BulletWorld::~BulletWorld() { broadphase.getOverlappingPairCache()->setInternalGhostPairCallback(nullptr); }

/// A box holds the coming step's travel too. It is renewed with twice the margin once less than the margin is left, and
/// is not even looked at until the body may have used up what it had to spare.
void BulletWorld::updateBoundingBox(Collider& collider) {
  const double turn = step_ * collider.angularVelocity.norm();
  const double travel = step_ * collider.velocity.norm() + collider.radius * turn;
  collider.spareTravel -= travel;
  if (collider.spareTravel > kSolverSettings.speculativeTravelFactor * travel) return;

  btVector3 low;
  btVector3 high;
  collider.compound.getAabb(collider.object->getWorldTransform(), low, high);
  const Bounds now(fromBullet(low), fromBullet(high));
  const Vec3 shift = kSolverSettings.speculativeTravelFactor * step_ * collider.velocity;
  const double swing = collider.radius * std::min(kSolverSettings.speculativeTravelFactor * turn, 1.0);
  const auto grownBy = [&](double margin) {
    return Bounds(now.min().array() + shift.cwiseMin(0).array() - (swing + margin),
                  now.max().array() + shift.cwiseMax(0).array() + (swing + margin));
  };
  btBroadphaseProxy* proxy = collider.object->getBroadphaseHandle();
  Bounds kept(fromBullet(proxy->m_aabbMin), fromBullet(proxy->m_aabbMax));
  if (!kept.contains(grownBy(kSolverSettings.broadPhaseMargin))) {
    kept = grownBy(2 * kSolverSettings.broadPhaseMargin);
    broadphase.setAabb(proxy, toBullet(Vec3(kept.min())), toBullet(Vec3(kept.max())), &dispatcher);
    boxesWereRenewed_ = true;
  }
  collider.spareTravel =
      (now.min() - kept.min()).cwiseMin(kept.max() - now.max()).minCoeff() - kSolverSettings.broadPhaseMargin;
}

bool BulletWorld::areWelded(const ContactPair& pair) const {
  return std::ranges::any_of(welds, [&](const auto& entry) {
    const Weld& weld = entry.second;
    return (weld.a == &pair.a && weld.b == &pair.b) || (weld.a == &pair.b && weld.b == &pair.a);
  });
}

void BulletWorld::listAwakeBodies() {
  listedWakes_ = wakes;
  awakeBodies_.clear();
  for (const auto& solverBody : solverBodies) {
    if (solverBody->isAwake()) awakeBodies_.push_back(solverBody.get());
  }
  pairTable.listLive();
}

void BulletWorld::listAwakeConstraints() {
  awakePairs_.clear();
  for (ContactPair* pair : pairTable.live()) {
    if (!pair->patches.empty()) awakePairs_.push_back(pair);
  }
  awakeWelds_.clear();
  for (auto& [number, weld] : welds) {
    if (weld.a->isAwake() || weld.b->isAwake()) awakeWelds_.push_back(&weld);
  }
}

/// And what those touch, in turn. Going by bounding boxes, as Bullet does, would wake a whole shelf.
/// The solver takes a sleeper for fixed, so one that is about to be struck must wake before the gap has closed.
void BulletWorld::wakeWhatIsTouched() {
  const auto sleeperOf = [](const Collider& a, const Collider& b) { return (a.isAwake() ? b : a).solverBody; };
  double push = 0;  // how far one that has just woken may be driven into the next
  for (;; listAwakeBodies()) {
    listAwakeConstraints();
    for (const ContactPair* pair : awakePairs_) {
      SolverBody* other = sleeperOf(pair->a, pair->b);
      if (other == nullptr || other->isAwake()) continue;
      const double gap = pair->gapAfter(step_);
      if (gap <= push) other->wake();
      push = std::max(push, -gap);
    }
    for (const Weld* weld : awakeWelds_) {
      if (SolverBody* other = sleeperOf(*weld->a, *weld->b)) other->wake();
    }
    if (wakes == listedWakes_) return;
  }
}

void BulletWorld::putStillIslandsToSleep() {
  if (std::ranges::none_of(awakeBodies_, &SolverBody::isStill)) return;
  touchingPairs_.clear();
  std::ranges::copy_if(awakePairs_, std::back_inserter(touchingPairs_),
                       [&](const ContactPair* pair) { return pair->gapAfter(step_) <= 0; });
  bool slept = false;
  for (const Island& island : islands_.partition({awakeBodies_, touchingPairs_, awakeWelds_})) {
    if (!std::ranges::all_of(island.bodies, &SolverBody::isStill)) continue;
    for (SolverBody* body : island.bodies) body->sleep();
    slept = true;
  }
  if (!slept) return;
  listAwakeBodies();
  listAwakeConstraints();
}

Residual BulletWorld::solve() {
  if (wakes != listedWakes_) listAwakeBodies();
  for (const SolverBody* body : awakeBodies_) {
    for (Collider* collider : body->colliders()) {
      if (collider->solverBody != nullptr && !collider->pieces.empty()) updateBoundingBox(*collider);
    }
  }
  const bool tidies = steps_++ % kSolverSettings.stepsBetweenTidying == 0;
  // New pairs are found as a box is set; this drops the old ones and tidies the tree.
  if (tidies && std::exchange(boxesWereRenewed_, false)) broadphase.calculateOverlappingPairs(&dispatcher);
  visitFetchingAhead(pairTable.live(), fetchShapes, [&](ContactPair* pair) {
    pair->update(step_);
    if (!pair->patches.empty() && areWelded(*pair)) pair->patches.clear();
  });
  const auto wakesBefore = wakes;
  wakeWhatIsTouched();
  // What has just woken has not moved yet, and would fall asleep again.
  if (tidies && wakes == wakesBefore) putStillIslandsToSleep();

  Residual worst;
  contacts.clear();
  visitFetchingAhead(islands_.partition({awakeBodies_, awakePairs_, awakeWelds_}), fetchIsland,
                     [&](const Island& island) {
                       if (const Residual residual = solver_.solve(island); residual.speed > worst.speed)
                         worst = residual;
                       for (const ContactPair* pair : island.pairs) pair->report(step_, contacts);
                     });
  return worst;
}

void BulletWorld::removeSolverBody(const SolverBody* solverBody) {
  awakePairs_.clear();
  std::erase(awakeBodies_, solverBody);
  std::erase_if(solverBodies, [&](const auto& other) { return other.get() == solverBody; });
}

void BulletWorld::advance() {
  visitFetchingAhead(awakeBodies_, fetchBody, [&](SolverBody* body) { body->advance(step_); });
  for (ContactPair* pair : awakePairs_) pair->finishStep(step_);
}

}  // namespace workcell
