#pragma once

#include "core/random.hpp"
#include "motion/paths/free_space.hpp"
#include "motion/paths/travel_cost.hpp"

namespace workcell {

/// A search ends at whichever comes first. Neither depends on the machine.
struct SearchBudget {
  int tries = 0;
  size_t work = 0;  ///< as in CollisionChecker::work
};

/// Free straight edges from `start` to one of the goals, which are sorted by their cost; none if the budget runs out.
///
/// It is RRT-Connect (Kuffner and LaValle, 2000) over the joints of the chain. Most edges never become part of the way,
/// so they are only glanced at, and proved when the two trees meet through them.
std::optional<Waypoints> searchPath(const Chain& chain, FreeSpace& space, const VecX& start,
                                    const std::vector<RankedGoal>& goals, Random& random, const SearchBudget& budget);

}  // namespace workcell
