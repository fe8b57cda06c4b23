#pragma once

#include "physics/contact/contact_pair.hpp"
#include "physics/solver/weld.hpp"

namespace workcell {

/// Parts a large step into batches that share no body, so that the rows of each stay in the processor's cache.
class SolverBatches {
 public:
  struct Batch {
    std::vector<Mover*> movers;
    std::vector<ContactPair*> pairs;
    std::vector<Weld*> welds;
  };

  /// A step with no more pairs than this is not worth parting.
  static constexpr size_t kPairsPerBatch = 64;

  /// `movers` are all that are awake. The result lasts until the next call.
  std::span<const Batch> part(std::span<Mover* const> movers, std::span<ContactPair* const> pairs,
                              std::span<Weld* const> welds);

 private:
  int rootOf(int mover);
  int rootOf(const Collider& a, const Collider& b) { return rootOf((a.isAwake() ? a : b).mover->number); }
  void join(const Collider& a, const Collider& b);

  // By mover.
  std::vector<int> parents_;
  std::vector<size_t> pairCounts_, batchNumbers_;

  std::vector<Batch> batches_;
};

}  // namespace workcell
