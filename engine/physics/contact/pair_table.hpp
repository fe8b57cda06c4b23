#pragma once

#include <BulletCollision/BroadphaseCollision/btOverlappingPairCache.h>

#include "physics/contact/contact_pair.hpp"

namespace workcell {

/// Follows Bullet's broad phase, and keeps a ContactPair for each overlap that could matter, in order of body numbers.
class PairTable final : public btOverlappingPairCallback, public btOverlapFilterCallback {
 public:
  const std::vector<std::unique_ptr<ContactPair>>& pairs() const { return pairs_; }

  /// Those with a side that was awake when they were added, or at the last `listLive`.
  const std::vector<ContactPair*>& live() const { return live_; }
  void listLive();

  bool needBroadphaseCollision(btBroadphaseProxy* first, btBroadphaseProxy* second) const override;
  btBroadphasePair* addOverlappingPair(btBroadphaseProxy* first, btBroadphaseProxy* second) override;
  void* removeOverlappingPair(btBroadphaseProxy* first, btBroadphaseProxy* second, btDispatcher* dispatcher) override;
  void removeOverlappingPairsContainingProxy(btBroadphaseProxy* /*proxy*/, btDispatcher* /*dispatcher*/) override {}

 private:
  std::vector<std::unique_ptr<ContactPair>> pairs_;
  std::vector<ContactPair*> live_;
};

}  // namespace workcell
