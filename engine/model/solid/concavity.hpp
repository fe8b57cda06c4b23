#pragma once

#include "model/solid/region.hpp"

namespace workcell {

/// Where a hull stands farthest out of a solid.
struct Concavity {
  double depth = 0;  ///< the distance from `point` to the material
  Vec3 point = Vec3::Zero();
  Vec3 nearest = Vec3::Zero();  ///< on the material
};

/// Searches from `count` points on the hull and from the `samples` of the surface within it, so it may fall a little
/// short of the true depth. It stops early at a depth beyond `enough`.
Concavity measureConcavity(const MeshSolid& solid, const ConvexHull& hull, std::span<const SurfacePoint> samples,
                           int count, Random& random, double enough = kInfinity);

}  // namespace workcell
