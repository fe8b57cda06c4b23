#include "motion/paths/shortening.hpp"

namespace workcell {
namespace {

void dropWaypoints(Waypoints& path, FreeSpace& space) {
  for (size_t from = 0; from + 2 < path.size(); ++from) {
    for (size_t to = path.size() - 1; to > from + 1; --to) {
      if (!space.isFree(path[from], path[to])) continue;
      path.erase(path.begin() + static_cast<long>(from) + 1, path.begin() + static_cast<long>(to));
      break;
    }
  }
}

/// Moves a waypoint towards the straight line between its neighbours, in some of its joints.
void straightenJoint(Waypoints& path, FreeSpace& space, Random& random) {
  constexpr double kOvershoot = 0.5;  // after clamping, a quarter of the joints stay and a quarter go all the way
  const int i = 1 + random.index(path.size() - 2);
  const double before = (path[i] - path[i - 1]).norm();
  const VecX straight = path[i - 1] + before / (before + (path[i + 1] - path[i]).norm()) * (path[i + 1] - path[i - 1]);
  VecX moved = path[i];
  for (int k = 0; k < moved.size(); ++k) {
    moved[k] += std::clamp(random.uniform(-kOvershoot, 1 + kOvershoot), 0.0, 1.0) * (straight[k] - moved[k]);
  }
  if (!space.seemsFree(moved, path[i + 1])) return;
  if (space.isFree(path[i - 1], moved) && space.isFree(moved, path[i + 1])) path[i] = moved;
}

/// Joins random points of two edges, if that saves enough to be worth another corner.
void cutCorners(Waypoints& path, FreeSpace& space, Random& random) {
  constexpr double kLeastSaving = 0.05;  // rad
  constexpr double kEarliestCut = 0.2;   // away from the waypoints, so that no edge is too short to blend
  constexpr double kLatestCut = 0.8;
  const int first = random.index(path.size() - 2);
  const int last = first + 1 + random.index(path.size() - 2 - first);
  const VecX from = path[first] + random.uniform(kEarliestCut, kLatestCut) * (path[first + 1] - path[first]);
  const VecX to = path[last] + random.uniform(kEarliestCut, kLatestCut) * (path[last + 1] - path[last]);
  double around = (path[first + 1] - from).norm() + (to - path[last]).norm();
  for (int i = first + 1; i < last; ++i) around += (path[i + 1] - path[i]).norm();
  if (around - (to - from).norm() < kLeastSaving) return;
  if (!space.isFree(from, to)) return;
  path.insert(path.erase(path.begin() + first + 1, path.begin() + last + 1), {from, to});
}

}  // namespace

void shorten(Waypoints& path, FreeSpace& space, Random& random) {
  constexpr int kShortcutTries = 20;
  dropWaypoints(path, space);
  for (int i = 0; i < kShortcutTries && path.size() > 2; ++i)
    (i % 2 == 0 ? straightenJoint : cutCorners)(path, space, random);
  dropWaypoints(path, space);
}

}  // namespace workcell
