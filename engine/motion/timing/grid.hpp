#pragma once

#include "motion/spline.hpp"

namespace workcell {

struct GridPoint {
  size_t segment = 0;
  double fraction = 0;  ///< of the way along it
};

/// The places along a spline at which limits are evaluated, in order. Every knot is one of them.
using Grid = std::vector<GridPoint>;

/// Finer where the spline bends, and where the arm comes to rest.
Grid coarseGrid(const Spline& spline);

/// Cuts each interval into so many equal parts.
Grid splitGrid(const Grid& grid, const std::vector<int>& parts);

}  // namespace workcell
