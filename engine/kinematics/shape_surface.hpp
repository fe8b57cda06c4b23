#pragma once

#include "model/solid/triangle_tree.hpp"

namespace workcell {

/// The surface that shapes collide with, in the frame that they are given in. A mesh that has no convex pieces yet
/// gives its own triangles. They face either way.
std::vector<Triangle> surfaceOf(const Geometries& shapes);

/// What lies within a region of frame A, of a surface in frame B; in frame B. The region may be endless.
std::vector<Triangle> surfaceWithin(const std::vector<Triangle>& surface, const Pose& X_AB, const Bounds& region);

/// In frame A.
Bounds surfaceBounds(const std::vector<Triangle>& surface, const Pose& X_AB);

/// All of space but for one axis.
Bounds slab(int axis, double low, double high);

}  // namespace workcell
