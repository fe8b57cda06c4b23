#include "kinematics/shape_surface.hpp"

#include "core/overloaded.hpp"
#include "model/solid/convex_hull.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

std::vector<Triangle> facesOfHull(const std::vector<Vec3>& points) {
  const ConvexHull hull = convexHull(points);
  std::vector<Triangle> faces;
  faces.reserve(hull.faces.size());
  for (const auto& [a, b, c] : hull.faces) faces.push_back({hull.vertices[a], hull.vertices[b], hull.vertices[c]});
  return faces;
}

std::vector<Triangle> facesOfShape(const Shape& shape) {
  const auto ofMesh = [](const MeshShape& mesh) {
    return mesh.mesh ? trianglesOf(mesh.pieces ? *mesh.pieces : *mesh.mesh, mesh.scale) : std::vector<Triangle>();
  };
  return std::visit(Overloaded{ofMesh, [](const auto& primitive) { return facesOfHull(hullPointsOf(primitive)); }},
                    shape);
}

/// Sutherland–Hodgman: keeps what has sign · (p[axis] − level) ≤ 0.
void cutPolygon(std::vector<Vec3>& polygon, int axis, double level, double sign) {
  if (!std::isfinite(level)) return;
  std::vector<Vec3> kept;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Vec3& from = polygon[i];
    const Vec3& to = polygon[(i + 1) % polygon.size()];
    const double before = sign * (from[axis] - level);
    const double after = sign * (to[axis] - level);
    if (before <= 0) kept.push_back(from);
    if (before * after < 0) kept.emplace_back(from + before / (before - after) * (to - from));
  }
  polygon = std::move(kept);
}

}  // namespace

std::vector<Triangle> surfaceOf(const Geometries& shapes) {
  std::vector<Triangle> surface;
  for (const Geometry& geometry : shapes) {
    const Pose& X = geometry.pose;
    for (const auto& [a, b, c] : facesOfShape(geometry.shape)) surface.push_back({X * a, X * b, X * c});
  }
  return surface;
}

std::vector<Triangle> surfaceWithin(const std::vector<Triangle>& surface, const Pose& X_AB, const Bounds& region) {
  const Pose X_BA = X_AB.inverse();
  std::vector<Triangle> within;
  for (const Triangle& triangle : surface) {
    const Triangle moved{X_AB * triangle[0], X_AB * triangle[1], X_AB * triangle[2]};
    Bounds box;
    for (const Vec3& corner : moved) box.extend(corner);
    if (!region.intersects(box)) continue;
    if (region.contains(box)) {
      within.push_back(triangle);
      continue;
    }
    std::vector<Vec3> polygon(moved.begin(), moved.end());
    for (int axis = 0; axis < 3; ++axis) {
      cutPolygon(polygon, axis, region.min()[axis], -1);
      cutPolygon(polygon, axis, region.max()[axis], 1);
    }
    for (size_t i = 2; i < polygon.size(); ++i)
      within.push_back({X_BA * polygon[0], X_BA * polygon[i - 1], X_BA * polygon[i]});
  }
  return within;
}

Bounds surfaceBounds(const std::vector<Triangle>& surface, const Pose& X_AB) {
  Bounds box;
  for (const Triangle& triangle : surface) {
    for (const Vec3& corner : triangle) box.extend(X_AB * corner);
  }
  return box;
}

Bounds slab(int axis, double low, double high) {
  Bounds region(Vec3::Constant(-kInfinity), Vec3::Constant(kInfinity));
  region.min()[axis] = low;
  region.max()[axis] = high;
  return region;
}

}  // namespace workcell
