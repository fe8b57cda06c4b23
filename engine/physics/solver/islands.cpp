#include "physics/solver/islands.hpp"

#include <utility>

namespace workcell {

template <class Item, class Owner>
void Islands::deal(std::span<Item* const> items, const Owner& owner, std::vector<Item*>& sorted,
                   std::span<Item* const> Island::*share) {
  if (items.empty()) return;
  ends_.assign(islands_.size(), 0);
  for (const Item* item : items) ++ends_[islandOfBody_[owner(*item).number]];
  sorted.resize(items.size());
  size_t begin = 0;
  for (size_t i = 0; i < islands_.size(); ++i) {
    islands_[i].*share = std::span(sorted).subspan(begin, ends_[i]);
    begin += std::exchange(ends_[i], begin);
  }
  for (Item* item : items) sorted[ends_[islandOfBody_[owner(*item).number]]++] = item;
}

std::span<const Island> Islands::partition(const Island& whole) {
  if (whole.bodies.size() == 1) {
    islands_.assign(1, whole);
    return islands_;
  }
  sets_.reset(whole.bodies.size());
  for (int i = 0; i < std::ssize(whole.bodies); ++i) whole.bodies[i]->number = i;
  const auto join = [&](const Collider& a, const Collider& b) {
    if (a.isAwake() && b.isAwake()) sets_.join(a.solverBody->number, b.solverBody->number);
  };
  for (const ContactPair* pair : whole.pairs) join(pair->a, pair->b);
  for (const Weld* weld : whole.welds) join(*weld->a, *weld->b);

  // A set's root is its lowest member, so its island is numbered before the rest need it.
  int count = 0;
  islandOfBody_.resize(whole.bodies.size());
  for (int i = 0; i < std::ssize(whole.bodies); ++i)
    islandOfBody_[i] = sets_.rootOf(i) == i ? count++ : islandOfBody_[sets_.rootOf(i)];
  islands_.assign(count, {});
  const auto awakeOf = [](const Collider& a, const Collider& b) -> const SolverBody& {
    return *(a.isAwake() ? a : b).solverBody;
  };
  deal(whole.bodies, std::identity(), bodies_, &Island::bodies);
  deal(
      whole.pairs, [&](const ContactPair& it) -> const SolverBody& { return awakeOf(it.a, it.b); }, pairs_,
      &Island::pairs);
  deal(
      whole.welds, [&](const Weld& it) -> const SolverBody& { return awakeOf(*it.a, *it.b); }, welds_, &Island::welds);
  return islands_;
}

}  // namespace workcell
