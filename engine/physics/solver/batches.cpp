#include "physics/solver/batches.hpp"

namespace workcell {

int SolverBatches::rootOf(int mover) {
  while (parents_[mover] != mover) mover = parents_[mover] = parents_[parents_[mover]];
  return mover;
}

void SolverBatches::join(const Collider& a, const Collider& b) {
  if (!a.isAwake() || !b.isAwake()) return;
  const int first = rootOf(a.mover->number);
  const int second = rootOf(b.mover->number);
  parents_[std::max(first, second)] = std::min(first, second);
}

std::span<const SolverBatches::Batch> SolverBatches::part(std::span<Mover* const> movers,
                                                          std::span<ContactPair* const> pairs,
                                                          std::span<Weld* const> welds) {
  parents_.resize(movers.size());
  for (int i = 0; i < std::ssize(movers); ++i) movers[i]->number = parents_[i] = i;
  for (const ContactPair* pair : pairs) join(pair->a, pair->b);
  for (const Weld* weld : welds) join(*weld->a, *weld->b);
  pairCounts_.assign(movers.size(), 0);
  for (const ContactPair* pair : pairs) ++pairCounts_[rootOf(pair->a, pair->b)];

  for (Batch& batch : batches_) {
    batch.movers.clear();
    batch.pairs.clear();
    batch.welds.clear();
  }
  // A root is the first mover of its group, so it has its batch before the others ask.
  batchNumbers_.resize(movers.size());
  size_t count = 0;
  size_t pairsInLast = kPairsPerBatch;
  for (int i = 0; i < std::ssize(movers); ++i) {
    if (parents_[i] == i) {
      if (pairsInLast >= kPairsPerBatch) {
        pairsInLast = 0;
        batches_.resize(std::max(++count, batches_.size()));
      }
      batchNumbers_[i] = count - 1;
      pairsInLast += pairCounts_[i];
    }
    batches_[batchNumbers_[rootOf(i)]].movers.push_back(movers[i]);
  }
  for (ContactPair* pair : pairs) batches_[batchNumbers_[rootOf(pair->a, pair->b)]].pairs.push_back(pair);
  for (Weld* weld : welds) batches_[batchNumbers_[rootOf(*weld->a, *weld->b)]].welds.push_back(weld);
  return {batches_.data(), count};
}

}  // namespace workcell
