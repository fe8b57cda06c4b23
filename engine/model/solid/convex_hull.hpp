#pragma once

#include <span>

#include "model/geometry.hpp"

namespace workcell {

/// Its normal points out of what it bounds.
using Plane = Eigen::Hyperplane<double, 3>;

struct ConvexHull {
  std::vector<Vec3> vertices;
  std::vector<std::array<int, 3>> faces;  ///< counter-clockwise seen from outside
  std::vector<Plane> planes;              ///< of the faces
};

/// m. What is cut off a hull to save vertices, unless the caller allows more.
inline constexpr double kHullSlack = 1e-5;

/// Quickhull, with exact integer tests so that flat and round faces cannot break it. Points within `slack` of a face
/// are left out. Points in one plane get a hull 0.01 mm thick, and points on one line get an empty one.
ConvexHull convexHull(std::span<const Vec3> points, double slack = kHullSlack);

/// Of all its vertices, scaled.
ConvexHull convexHull(const MeshShape& shape);

/// The convex pieces that a mesh collides as, scaled; they have no `planes`. Without MeshShape::pieces, its hull.
std::vector<ConvexHull> hullsOfPieces(const MeshShape& shape);

/// Their vertices alone.
std::vector<std::vector<Vec3>> cornersOfPieces(const MeshShape& shape);

}  // namespace workcell
