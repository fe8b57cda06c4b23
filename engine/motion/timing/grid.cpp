#include "motion/timing/grid.hpp"

#include <algorithm>

namespace workcell {
namespace {

/// The grid points of one segment as fractions of it, without its start.
std::vector<double> gridFractions(const std::vector<Knot>& knots, size_t segment, double spacing) {
  constexpr double kSharpestTurn = 0.04;  // rad; the most that the path's tangent turns in one interval
  constexpr double kMostForTurning = 64;  // intervals; bounds the work at a cusp
  constexpr int kHalvingsAtRest = 7;      // a slow move reaches its speed within a small part of one interval
  constexpr double kFirstCut = 0.45;      // of an interval; under half, so that cuts from both ends never coincide
  const Knot& a = knots[segment];
  const Knot& b = knots[segment + 1];
  const double h = b.s - a.s;
  if (h == 0) return {1};
  const double turn = std::max((b.dq - a.dq).norm(), h * (b.ddq - a.ddq).norm());
  const double count = std::ceil(std::max(h / spacing, std::min(turn / kSharpestTurn, kMostForTurning)));
  const bool startsAtRest = segment == 0 || knots[segment - 1].s == a.s;
  const bool endsAtRest = segment + 2 == knots.size() || knots[segment + 2].s == b.s;
  std::vector<double> fractions;
  for (int i = 1; i <= count; ++i) fractions.push_back(i / count);
  for (int i = 0; i < kHalvingsAtRest; ++i) {
    const double near = std::ldexp(kFirstCut / count, -i);
    if (startsAtRest) fractions.push_back(near);
    if (endsAtRest) fractions.push_back(1 - near);
  }
  std::ranges::sort(fractions);
  return fractions;
}

}  // namespace

Grid coarseGrid(const Spline& spline) {
  constexpr double kWidestSpacing = 0.02;  // of s; limits change little over this much joint motion
  constexpr double kLeastIntervals = 40;
  constexpr double kMostIntervals = 10000;
  const double spacing =
      std::clamp(kWidestSpacing, spline.length() / kMostIntervals, spline.length() / kLeastIntervals);
  Grid grid{{0, 0}};
  for (size_t segment = 0; segment + 1 < spline.knots().size(); ++segment) {
    for (const double fraction : gridFractions(spline.knots(), segment, spacing)) grid.push_back({segment, fraction});
  }
  return grid;
}

Grid splitGrid(const Grid& grid, const std::vector<int>& parts) {
  Grid finer{grid[0]};
  for (size_t i = 0; i < parts.size(); ++i) {
    const GridPoint& end = grid[i + 1];
    const double start = grid[i].segment == end.segment ? grid[i].fraction : 0;
    for (int k = 1; k < parts[i]; ++k) finer.push_back({end.segment, start + (end.fraction - start) * k / parts[i]});
    finer.push_back(end);
  }
  return finer;
}

}  // namespace workcell
