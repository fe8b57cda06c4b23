#include "render/picking.hpp"

#include "model/shape_mesh.hpp"

namespace workcell {
namespace {

/// Möller–Trumbore, in lengths of the ray's direction; infinite for a miss.
double distanceToTriangle(const Ray& ray, const Vec3& a, const Vec3& b, const Vec3& c) {
  const Vec3 across = ray.direction.cross(c - a);
  const double determinant = (b - a).dot(across);
  const double u = (ray.origin - a).dot(across) / determinant;
  if (!(u >= 0 && u <= 1)) return kInfinity;
  const Vec3 along = (ray.origin - a).cross(b - a);
  const double v = ray.direction.dot(along) / determinant;
  const double distance = (c - a).dot(along) / determinant;
  return v >= 0 && u + v <= 1 && distance > 0 ? distance : kInfinity;
}

double distanceToItem(const DrawItem& item, const Ray& ray) {
  const MeshShape shape = shapeAsMesh(item.geometry->shape);
  const Pose X_GW = (item.X_WB * item.geometry->pose).inverse();
  const Ray local{(X_GW * ray.origin).cwiseQuotient(shape.scale), (X_GW.R * ray.direction).cwiseQuotient(shape.scale)};
  double nearest = kInfinity;
  for (const Surface& surface : shape.mesh->surfaces) {
    const auto corner = [&](size_t i) { return surface.vertices[surface.indices[i]].point(); };
    for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
      nearest = std::min(nearest, distanceToTriangle(local, corner(i), corner(i + 1), corner(i + 2)));
    }
  }
  return nearest;
}

}  // namespace

std::optional<Pick> pick(const DrawList& list, const Ray& ray) {
  double nearest = ray.origin.z() > 0 && ray.direction.z() < 0 ? -ray.origin.z() / ray.direction.z() : kInfinity;
  int id = -1;
  for (const DrawItem& item : list.items) {
    const double distance = item.appearance.id < 0 ? kInfinity : distanceToItem(item, ray);
    if (distance >= nearest) continue;
    nearest = distance;
    id = item.appearance.id;
  }
  if (nearest == kInfinity) return {};
  return Pick{id, ray.at(nearest)};
}

}  // namespace workcell
