#include "physics/contact/pair_table.hpp"

namespace workcell {
namespace {

Collider& colliderOf(const btBroadphaseProxy* proxy) {
  return Collider::of(*static_cast<const btCollisionObject*>(proxy->m_clientObject));
}

std::pair<BodyId, BodyId> orderedIds(const Collider& a, const Collider& b) { return std::minmax(a.id, b.id); }

template <class Pairs>
auto placeIn(Pairs& pairs, const Collider& a, const Collider& b) {
  return std::ranges::lower_bound(pairs, orderedIds(a, b), {},
                                  [](const auto& pair) { return orderedIds(pair->a, pair->b); });
}

}  // namespace

bool PairTable::needBroadphaseCollision(btBroadphaseProxy* first, btBroadphaseProxy* second) const {
  const Collider& a = colliderOf(first);
  const Collider& b = colliderOf(second);
  const auto keepsItsPlace = [](const Collider& it) { return it.solverBody == nullptr || it.guided; };
  if (a.pieces.empty() || b.pieces.empty() || (keepsItsPlace(a) && keepsItsPlace(b))) return false;
  if (a.passesThrough(b)) return false;
  if (a.selfCollisions == nullptr || a.selfCollisions != b.selfCollisions) return true;
  if (a.indexInRobot < 0 || b.indexInRobot < 0) return true;
  return std::ranges::binary_search(*a.selfCollisions,
                                    std::pair<int, int>(std::minmax(a.indexInRobot, b.indexInRobot)));
}

void PairTable::listLive() {
  live_.clear();
  for (const auto& pair : pairs_) {
    if (pair->a.isAwake() || pair->b.isAwake()) live_.push_back(pair.get());
  }
}

btBroadphasePair* PairTable::addOverlappingPair(btBroadphaseProxy* first, btBroadphaseProxy* second) {
  Collider& a = colliderOf(first);
  Collider& b = colliderOf(second);
  ContactPair* added = pairs_.insert(placeIn(pairs_, a, b), std::make_unique<ContactPair>(a, b))->get();
  if (a.isAwake() || b.isAwake()) live_.insert(placeIn(live_, a, b), added);
  return nullptr;
}

void* PairTable::removeOverlappingPair(btBroadphaseProxy* first, btBroadphaseProxy* second,
                                       btDispatcher* /*dispatcher*/) {
  const auto pair = placeIn(pairs_, colliderOf(first), colliderOf(second));
  const auto listed = placeIn(live_, (*pair)->a, (*pair)->b);
  if (listed != live_.end() && *listed == pair->get()) live_.erase(listed);
  pairs_.erase(pair);
  return nullptr;
}

}  // namespace workcell
