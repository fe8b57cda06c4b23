#pragma once

#include <vector>

#include "model/geometry.hpp"

namespace workcell {

/// A convex polygon on the floor, counter-clockwise. It may be as thin as a line.
using FloorOutline = std::vector<Vec2>;

FloorOutline convexOutline(std::vector<Vec2> points);

/// What of each shape lies between two heights, seen from above; a concave mesh gives an outline for each triangle.
/// Outlines may be too large, never too small: a sphere counts as a prism, and a convex mesh by its whole shadow.
std::vector<FloorOutline> outlinesBetween(const Geometries& shapes, const Pose& X_WO, double low, double high);

/// Whether no corner of `inner` is outside `outer`.
bool encloses(const FloorOutline& outer, const FloorOutline& inner);

/// Zero if they overlap.
double gapBetween(const FloorOutline& a, const FloorOutline& b);

}  // namespace workcell
