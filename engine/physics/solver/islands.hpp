#pragma once

#include "physics/contact/contact_pair.hpp"
#include "physics/solver/disjoint_sets.hpp"
#include "physics/solver/weld.hpp"

namespace workcell {

/// Awake bodies, with all the pairs and welds that act on them.
struct Island {
  std::span<SolverBody* const> bodies;
  std::span<ContactPair* const> pairs;
  std::span<Weld* const> welds;
};

/// Splits a step into islands that share no body. Each is solved by itself, so it takes only the passes that it needs,
/// and its rows stay in the processor's cache. It allocates only while it grows.
class Islands {
 public:
  /// The result lasts until the next call.
  std::span<const Island> partition(const Island& whole);

 private:
  /// Puts the items in the order of their islands, and gives each island its share.
  template <class Item, class Owner>
  void deal(std::span<Item* const> items, const Owner& owner, std::vector<Item*>& sorted,
            std::span<Item* const> Island::*share);

  DisjointSets sets_;
  std::vector<int> islandOfBody_;
  std::vector<size_t> ends_;
  std::vector<Island> islands_;
  std::vector<SolverBody*> bodies_;
  std::vector<ContactPair*> pairs_;
  std::vector<Weld*> welds_;
};

}  // namespace workcell
