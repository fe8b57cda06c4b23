#include "motion/paths/free_path.hpp"

#include "motion/paths/blend.hpp"
#include "motion/paths/path_search.hpp"
#include "motion/paths/shortening.hpp"

namespace workcell {
namespace {

JointPath smooth(const Waypoints& path, const CollisionChecker& checker, const Clearance& clearance) {
  std::vector<Spline> edges;
  for (size_t i = 1; i < path.size(); ++i) edges.push_back(Spline::line(path[i - 1], path[i]));
  std::vector<std::optional<Blend>> blends;
  for (size_t i = 1; i < edges.size(); ++i) {
    blends.push_back(blendBetween(edges[i - 1], edges[i], kInfinity, kInfinity, checker, clearance));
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

}  // namespace

std::optional<JointPath> findFreePath(const Chain& chain, const CollisionChecker& checker, const Clearance& clearance,
                                      const VecX& start, const std::vector<RankedGoal>& goals, Random random,
                                      const SearchLimits& limits) {
  constexpr size_t kMostWork = 12'000'000;  // about half a second
  constexpr size_t kTiltDivisor = 4;        // a search that keeps a tilt is followed by one that does not
  FreeSpace space(checker, clearance, limits.tilt);
  std::optional<Waypoints> waypoints = searchPath(
      chain, space, start, goals, random, {limits.tries, kMostWork / (limits.tilt == nullptr ? 1 : kTiltDivisor)});
  if (!waypoints) return {};
  shorten(*waypoints, space, random);
  return smooth(*waypoints, checker, clearance);
}

}  // namespace workcell
