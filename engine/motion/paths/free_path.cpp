#include "motion/paths/free_path.hpp"

#include "motion/paths/blend.hpp"

namespace workcell {
namespace {

/// Links that stay close together make each try costly, so the work is bounded too.
constexpr size_t kMostQueries = 3'000'000;
/// A goal joins the search after this many tries for each radian that it costs more than the cheapest.
constexpr double kTriesPerRadian = 40;
constexpr double kLongestEdge = 0.8;  // rad; longer edges mostly collide
constexpr int kShortcutTries = 14;

using Waypoints = std::vector<VecX>;

class SearchTree {
 public:
  int add(VecX q, int parent) {
    nodes_.push_back({std::move(q), parent});
    return size() - 1;
  }

  int size() const { return static_cast<int>(nodes_.size()); }
  const VecX& operator[](int node) const { return nodes_[node].q; }

  int nearest(const VecX& q) const {
    const auto distance = [&](const Node& node) { return (node.q - q).squaredNorm(); };
    return static_cast<int>(std::ranges::min_element(nodes_, {}, distance) - nodes_.begin());
  }

  Waypoints toRoot(int node) const {
    Waypoints result;
    for (; node >= 0; node = nodes_[node].parent) result.push_back(nodes_[node].q);
    return result;
  }

 private:
  struct Node {
    VecX q;
    int parent = -1;
  };
  std::vector<Node> nodes_;
};

class FreePathSearch {
 public:
  FreePathSearch(const Chain& chain, const CollisionChecker& checker, const Clearance& clearance, Random random,
                 const TiltLimit* tilt)
      : chain_(chain), checker_(checker), clearance_(clearance), random_(random), tilt_(tilt) {}

  std::optional<Waypoints> connect(const VecX& start, const std::vector<RankedGoal>& goals, int mostTries) {
    std::array<SearchTree, 2> trees;
    trees[0].add(start, -1);
    size_t joined = 0;
    const auto detour = [&](size_t goal) { return goals[goal].cost - goals[0].cost; };
    const size_t lastQuery = checker_.queryCount() + kMostQueries;
    for (int tries = 0; tries < mostTries && checker_.queryCount() < lastQuery; ++tries) {
      for (; joined < goals.size() && detour(joined) * kTriesPerRadian <= tries; ++joined) {
        if (isFree(start, goals[joined].q)) return Waypoints{start, goals[joined].q};
        trees[1].add(goals[joined].q, -1);
      }
      SearchTree& grown = trees[tries % 2];
      SearchTree& other = trees[1 - tries % 2];
      const auto added = explore(grown, start, goals[random_.index(joined)].q);
      if (!added) continue;
      const VecX& meeting = grown[*added];
      const int from = other.nearest(meeting);
      if (const auto reached = extend(other, from, meeting); !reached || other[*reached] != meeting) continue;
      Waypoints path = trees[0].toRoot(trees[0].size() - 1);
      std::ranges::reverse(path);
      const Waypoints rest = trees[1].toRoot(trees[1].size() - 1);
      path.insert(path.end(), rest.begin() + 1, rest.end());
      return path;
    }
    return {};
  }

  void shorten(Waypoints& path) {
    dropWaypoints(path);
    for (int i = 0; i < kShortcutTries && path.size() > 2; ++i) {
      if (i % 2 == 0) {
        straightenJoint(path);
      } else {
        cutCorners(path);
      }
    }
    dropWaypoints(path);
  }

  JointPath smooth(const Waypoints& path) const {
    std::vector<Spline> edges;
    for (size_t i = 1; i < path.size(); ++i) edges.push_back(Spline::line(path[i - 1], path[i]));
    std::vector<std::optional<Blend>> blends;
    for (size_t i = 1; i < edges.size(); ++i) {
      blends.push_back(blendBetween(edges[i - 1], edges[i], kInfinity, kInfinity, checker_, clearance_));
    }
    JointPath result{path[0]};
    for (size_t first = 0, last = 0; last < edges.size(); ++last) {
      if (last < blends.size() && blends[last]) continue;
      result.legs.push_back(
          joinLegs(std::span(edges).subspan(first, last + 1 - first), std::span(blends).subspan(first, last - first))
              .spline);
      first = last + 1;
    }
    return result;
  }

 private:
  bool isFree(const VecX& from, const VecX& to) const {
    if (tilt_ != nullptr && tilt_->brokenAlong(from, to)) return false;
    // Most edges that fail do so in the middle, where one query is cheaper than advancing to it.
    if (checker_.collision((from + to) / 2, clearance_)) return false;
    return !checker_.collisionAlong(std::array{from, to}, clearance_);
  }

  /// Grows towards a random pose: anywhere, near the straight way, or near the tree, which finds the way out of a
  /// niche.
  std::optional<int> explore(SearchTree& tree, const VecX& start, const VecX& goal) {
    enum Sampling { NearTree, NearLine, Anywhere, Count };
    constexpr double kLeastLogSpread = -4;  // near the tree, every scale from 0.02 to 1 rad is as likely
    constexpr double kLineSpread = 0.7;     // rad; most detours stay near the straight way
    const int sampling = random_.index(Count);
    VecX target = start + random_.uniform(0, 1) * (goal - start);
    if (sampling == NearTree) target = tree[random_.index(tree.size())];
    const double spread = sampling == NearTree   ? std::exp(random_.uniform(kLeastLogSpread, 0))
                          : sampling == NearLine ? kLineSpread
                                                 : 2 * kPi;
    for (const auto& coordinate : chain_.coordinates()) {
      double& position = target[coordinate.index];
      const double range = spread * coordinate.unit;
      position =
          random_.uniform(std::max(coordinate.lower, position - range), std::min(coordinate.upper, position + range));
    }
    const int from = tree.nearest(target);
    const VecX step = target - tree[from];
    target = tree[from] + std::min(1.0, kLongestEdge / step.norm()) * step;
    if (tilt_ != nullptr) tilt_->level(target);
    return extend(tree, from, target);
  }

  /// Adds the target, or else a pose well short of what is in the way.
  std::optional<int> extend(SearchTree& tree, int from, const VecX& target) const {
    constexpr double kShortestEdge = 0.02;  // rad; shorter ones only crowd the tree
    constexpr double kStopShort = 0.7;      // of the way to the obstacle, which leaves room to grow on
    std::optional<double> blocked = tilt_ == nullptr ? std::nullopt : tilt_->brokenAlong(tree[from], target);
    if (const auto collision = checker_.collisionAlong(std::array{tree[from], target}, clearance_))
      blocked = std::min(blocked.value_or(1), collision->at);
    if (!blocked) return tree.add(target, from);
    const VecX step = kStopShort * *blocked * (target - tree[from]);
    if (step.norm() < kShortestEdge || checker_.collision(tree[from] + step, clearance_)) return {};
    return tree.add(tree[from] + step, from);
  }

  void dropWaypoints(Waypoints& path) const {
    for (size_t from = 0; from + 2 < path.size(); ++from) {
      for (size_t to = path.size() - 1; to > from + 1; --to) {
        if (!isFree(path[from], path[to])) continue;
        path.erase(path.begin() + static_cast<long>(from) + 1, path.begin() + static_cast<long>(to));
        break;
      }
    }
  }

  /// Moves a waypoint towards the straight line between its neighbours, in some of its joints.
  void straightenJoint(Waypoints& path) {
    constexpr double kOvershoot = 0.5;  // after clamping, a quarter of the joints stay and a quarter go all the way
    const int i = 1 + random_.index(path.size() - 2);
    const double before = (path[i] - path[i - 1]).norm();
    const VecX straight =
        path[i - 1] + before / (before + (path[i + 1] - path[i]).norm()) * (path[i + 1] - path[i - 1]);
    VecX moved = path[i];
    for (int k = 0; k < moved.size(); ++k) {
      moved[k] += std::clamp(random_.uniform(-kOvershoot, 1 + kOvershoot), 0.0, 1.0) * (straight[k] - moved[k]);
    }
    if (checker_.collision(moved, clearance_)) return;
    if (isFree(path[i - 1], moved) && isFree(moved, path[i + 1])) path[i] = moved;
  }

  /// Joins random points of two edges, if that saves enough to be worth another corner.
  void cutCorners(Waypoints& path) {
    constexpr double kLeastSaving = 0.05;  // rad
    constexpr double kEarliestCut = 0.2;   // away from the waypoints, so that no edge is too short to blend
    constexpr double kLatestCut = 0.8;
    const int first = random_.index(path.size() - 2);
    const int last = first + 1 + random_.index(path.size() - 2 - first);
    const VecX from = path[first] + random_.uniform(kEarliestCut, kLatestCut) * (path[first + 1] - path[first]);
    const VecX to = path[last] + random_.uniform(kEarliestCut, kLatestCut) * (path[last + 1] - path[last]);
    double around = (path[first + 1] - from).norm() + (to - path[last]).norm();
    for (int i = first + 1; i < last; ++i) around += (path[i + 1] - path[i]).norm();
    if (around - (to - from).norm() < kLeastSaving) return;
    if (checker_.collision(from, clearance_) || !isFree(from, to)) return;
    path.insert(path.erase(path.begin() + first + 1, path.begin() + last + 1), {from, to});
  }

  const Chain& chain_;
  const CollisionChecker& checker_;
  const Clearance& clearance_;
  Random random_;
  const TiltLimit* tilt_;
};

}  // namespace

std::optional<JointPath> findFreePath(const Chain& chain, const CollisionChecker& checker, const Clearance& clearance,
                                      const VecX& start, const std::vector<RankedGoal>& goals, Random random,
                                      const SearchLimits& limits) {
  FreePathSearch search(chain, checker, clearance, random, limits.tilt);
  auto waypoints = search.connect(start, goals, limits.tries);
  if (!waypoints) return {};
  search.shorten(*waypoints);
  return search.smooth(*waypoints);
}

}  // namespace workcell
