#pragma once

#include "model/solid/concavity.hpp"

namespace workcell {

/// Where to cut a region, given samples of its surface. Two points that face each other cannot be on one convex piece,
/// so the cut is the one that parts the most such pairs, of the planes of faces and the planes that bisect two of them.
/// Pairs that face each other by less than `tolerance` do not count.
Plane chooseCut(const MeshSolid& solid, std::span<const SurfacePoint> samples, const ConvexHull& hull,
                const Concavity& concavity, double tolerance, Random& random);

/// Through the deepest point of the hollow, across the longest extent along it. It needs no pairs.
Plane cutThrough(const ConvexHull& hull, const Concavity& concavity);

}  // namespace workcell
