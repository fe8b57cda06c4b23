#include "physics/solver/batches.hpp"

namespace workcell {

void SolverBatches::join(const Collider& a, const Collider& b) {
  if (a.isAwake() && b.isAwake()) sets_.join(a.solverBody->number, b.solverBody->number);
}

std::span<const SolverBatches::Batch> SolverBatches::partition(std::span<SolverBody* const> bodies,
                                                               std::span<ContactPair* const> pairs,
                                                               std::span<Weld* const> welds) {
  sets_.reset(bodies.size());
  for (int i = 0; i < std::ssize(bodies); ++i) bodies[i]->number = i;
  for (const ContactPair* pair : pairs) join(pair->a, pair->b);
  for (const Weld* weld : welds) join(*weld->a, *weld->b);
  pairCounts_.assign(bodies.size(), 0);
  for (const ContactPair* pair : pairs) ++pairCounts_[rootOf(pair->a, pair->b)];

  for (Batch& batch : batches_) {
    batch.bodies.clear();
    batch.pairs.clear();
    batch.welds.clear();
  }
  // Each union-find root is the lowest-numbered body of its group, so its batch is assigned before the rest need it.
  batchNumbers_.resize(bodies.size());
  size_t count = 0;
  size_t pairsInLast = kPairsPerBatch;
  for (int i = 0; i < std::ssize(bodies); ++i) {
    if (sets_.rootOf(i) == i) {
      if (pairsInLast >= kPairsPerBatch) {
        pairsInLast = 0;
        batches_.resize(std::max(++count, batches_.size()));
      }
      batchNumbers_[i] = count - 1;
      pairsInLast += pairCounts_[i];
    }
    batches_[batchNumbers_[sets_.rootOf(i)]].bodies.push_back(bodies[i]);
  }
  for (ContactPair* pair : pairs) batches_[batchNumbers_[rootOf(pair->a, pair->b)]].pairs.push_back(pair);
  for (Weld* weld : welds) batches_[batchNumbers_[rootOf(*weld->a, *weld->b)]].welds.push_back(weld);
  return {batches_.data(), count};
}

}  // namespace workcell
