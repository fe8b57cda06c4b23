#pragma once

#include "physics/contact/contact_pair.hpp"
#include "physics/solver/disjoint_sets.hpp"
#include "physics/solver/weld.hpp"

namespace workcell {

/// Splits a large step into batches that share no body, so that the rows of each stay in the processor's cache.
class SolverBatches {
 public:
  struct Batch {
    std::vector<SolverBody*> bodies;
    std::vector<ContactPair*> pairs;
    std::vector<Weld*> welds;
  };

  /// A step with no more pairs than this is not worth splitting.
  static constexpr size_t kPairsPerBatch = 64;

  /// `bodies` are all that are awake. The result lasts until the next call.
  std::span<const Batch> partition(std::span<SolverBody* const> bodies, std::span<ContactPair* const> pairs,
                                   std::span<Weld* const> welds);

 private:
  int rootOf(const Collider& a, const Collider& b) { return sets_.rootOf((a.isAwake() ? a : b).solverBody->number); }
  void join(const Collider& a, const Collider& b);

  // By body.
  DisjointSets sets_;
  std::vector<size_t> pairCounts_, batchNumbers_;

  std::vector<Batch> batches_;
};

}  // namespace workcell
