#include "physics/contact/pair_table.hpp"

namespace workcell {
namespace {

Collider& colliderOf(const btBroadphaseProxy* proxy) {
  return Collider::of(*static_cast<const btCollisionObject*>(proxy->m_clientObject));
}

std::pair<BodyId, BodyId> orderedIds(const Collider& a, const Collider& b) { return std::minmax(a.id, b.id); }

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

std::vector<std::unique_ptr<ContactPair>>::iterator PairTable::place(const Collider& a, const Collider& b) {
  return std::ranges::lower_bound(pairs_, orderedIds(a, b), {},
                                  [](const auto& pair) { return orderedIds(pair->a, pair->b); });
}

btBroadphasePair* PairTable::addOverlappingPair(btBroadphaseProxy* first, btBroadphaseProxy* second) {
  Collider& a = colliderOf(first);
  Collider& b = colliderOf(second);
  pairs_.insert(place(a, b), std::make_unique<ContactPair>(a, b));
  return nullptr;
}

void* PairTable::removeOverlappingPair(btBroadphaseProxy* first, btBroadphaseProxy* second,
                                       btDispatcher* /*dispatcher*/) {
  pairs_.erase(place(colliderOf(first), colliderOf(second)));
  return nullptr;
}

}  // namespace workcell
