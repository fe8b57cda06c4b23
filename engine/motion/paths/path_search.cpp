#include "motion/paths/path_search.hpp"

#include "motion/paths/search_tree.hpp"

namespace workcell {
namespace {

/// A goal joins the search after this many tries for each radian that it costs more than the cheapest.
constexpr double kTriesPerRadian = 40;
constexpr double kLongestEdge = 1.1;  // rad; longer edges mostly collide

class PathSearch {
 public:
  PathSearch(const Chain& chain, FreeSpace& space, Random& random) : chain_(chain), space_(space), random_(random) {}

  std::optional<Waypoints> connect(const VecX& start, const std::vector<RankedGoal>& goals,
                                   const SearchBudget& budget) {
    trees_[0].add(start, -1);
    size_t joined = 0;
    const auto detour = [&](size_t goal) { return goals[goal].cost - goals[0].cost; };
    const size_t lastWork = space_.work() + budget.work;
    size_t lookups = 0;  // the work of finding nearest nodes
    for (int tries = 0; tries < budget.tries && space_.work() + lookups < lastWork; ++tries) {
      for (; joined < goals.size() && detour(joined) * kTriesPerRadian <= tries; ++joined) {
        if (space_.isFree(start, goals[joined].q)) return Waypoints{start, goals[joined].q};
        trees_[1].add(goals[joined].q, -1);
      }
      constexpr int kNodesForOneWork = 100;
      lookups += 1 + (trees_[0].size() + trees_[1].size()) / kNodesForOneWork;
      // The smaller tree is the one in the tighter place.
      const int grown = trees_[1].size() <= trees_[0].size() ? 1 : 0;
      const std::optional<int> added = explore(trees_[grown], start, goals[random_.index(joined)].q);
      if (!added) continue;
      SearchTree& other = trees_[1 - grown];
      const VecX& meeting = trees_[grown][*added].q;
      const std::optional<int> reached = extend(other, other.nearest(meeting), meeting);
      if (!reached) continue;
      if (auto path = grown == 0 ? prove(*added, *reached) : prove(*reached, *added)) return path;
    }
    return {};
  }

 private:
  /// Grows towards a random pose: near the straight way, anywhere, or near the tree, which finds the way out of a
  /// niche.
  std::optional<int> explore(SearchTree& tree, const VecX& start, const VecX& goal) {
    constexpr double kNearTree = 0.1;  // of the tries
    constexpr double kNearLine = 0.6;
    constexpr double kLineSpread = 1.5;       // rad; most detours stay this near
    constexpr double kLeastLogSpread = -3.5;  // near the tree, every scale from 0.03 to 1 rad is as likely
    const double draw = random_.uniform(0, 1);
    target_ = start + random_.uniform(0, 1) * (goal - start);
    if (draw < kNearTree) target_ = tree[random_.index(tree.size())].q;
    const double spread = draw < kNearTree               ? std::exp(random_.uniform(kLeastLogSpread, 0))
                          : draw < kNearTree + kNearLine ? kLineSpread
                                                         : 2 * kPi;
    for (const auto& coordinate : chain_.coordinates()) {
      double& position = target_[coordinate.index];
      const double range = spread * coordinate.unit;
      position =
          random_.uniform(std::max(coordinate.lower, position - range), std::min(coordinate.upper, position + range));
    }
    const int from = tree.nearest(target_);
    target_ = tree[from].q + std::min(1.0, kLongestEdge / (target_ - tree[from].q).norm()) * (target_ - tree[from].q);
    space_.level(target_);
    return extend(tree, from, target_);
  }

  /// Stopping short of what is in the way would crowd the tree against obstacles.
  std::optional<int> extend(SearchTree& tree, int from, const VecX& target) {
    return space_.seemsFree(tree[from].q, target) ? std::optional(tree.add(target, from)) : std::nullopt;
  }

  /// The way through the nodes at which the trees meet. An edge of it that is not free after all is cut from its tree.
  std::optional<Waypoints> prove(int ofStart, int ofGoal) {
    struct Edge {
      SearchTree* tree;
      int node;
    };
    std::vector<Edge> edges;
    Waypoints all{trees_[0][ofStart].q};
    for (int node = ofStart; trees_[0][node].parent >= 0; node = trees_[0][node].parent) {
      edges.insert(edges.begin(), {&trees_[0], node});
      all.insert(all.begin(), trees_[0][trees_[0][node].parent].q);
    }
    for (int node = ofGoal; trees_[1][node].parent >= 0; node = trees_[1][node].parent) {
      edges.push_back({&trees_[1], node});
      all.push_back(trees_[1][trees_[1][node].parent].q);
    }
    // Edges near the goal are the likeliest to be cramped.
    for (size_t i = edges.size(); i-- > 0;) {
      bool& isProved = (*edges[i].tree)[edges[i].node].isProved;
      isProved = isProved || space_.isFree(all[i], all[i + 1]);
      if (isProved) continue;
      edges[i].tree->cut(edges[i].node);
      return {};
    }
    return all;
  }

  const Chain& chain_;
  FreeSpace& space_;
  Random& random_;
  std::array<SearchTree, 2> trees_;  ///< from the start, and from the goals
  VecX target_;
};

}  // namespace

std::optional<Waypoints> searchPath(const Chain& chain, FreeSpace& space, const VecX& start,
                                    const std::vector<RankedGoal>& goals, Random& random, const SearchBudget& budget) {
  return PathSearch(chain, space, random).connect(start, goals, budget);
}

}  // namespace workcell
