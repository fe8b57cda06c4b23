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

/// Brings `nearest` and `found` up to date.
void pickItem(const DrawItem& item, const Ray& ray, double& nearest, Pick& found) {
  const MeshShape shape = shapeAsMesh(item.geometry->shape);
  const Pose X_GW = (item.X_WB * item.geometry->pose).inverse();
  const Ray local{(X_GW * ray.origin).cwiseQuotient(shape.scale), (X_GW.R * ray.direction).cwiseQuotient(shape.scale)};
  for (const Surface& surface : shape.mesh->surfaces) {
    const auto corner = [&](size_t i) { return surface.vertices[surface.indices[i]].point(); };
    for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
      const double distance = distanceToTriangle(local, corner(i), corner(i + 1), corner(i + 2));
      if (distance >= nearest) continue;
      nearest = distance;
      const Vec3 across = (corner(i + 1) - corner(i)).cross(corner(i + 2) - corner(i));
      const Vec3 normal = (X_GW.R.transpose() * across.cwiseQuotient(shape.scale)).normalized();
      found = {item.appearance.id, ray.at(distance), normal.dot(ray.direction) < 0 ? normal : Vec3(-normal)};
    }
  }
}

bool rayMeets(const Bounds& box, const Ray& ray) {
  const Vec3 low = (box.min() - ray.origin).cwiseQuotient(ray.direction);
  const Vec3 high = (box.max() - ray.origin).cwiseQuotient(ray.direction);
  return !(low.cwiseMin(high).maxCoeff() > low.cwiseMax(high).minCoeff());
}

}  // namespace

std::optional<Pick> pick(const DrawList& list, const std::vector<Bounds>& boxes, const Ray& ray) {
  DrawList near;
  for (size_t i = 0; i < boxes.size(); ++i) {
    if (rayMeets(boxes[i], ray)) near.items.push_back(list.items[i]);
  }
  return pick(near, ray);
}

std::optional<Pick> pick(const DrawList& list, const Ray& ray) {
  double nearest = ray.origin.z() > 0 && ray.direction.z() < 0 ? -ray.origin.z() / ray.direction.z() : kInfinity;
  Pick found{.point = ray.at(nearest)};
  for (const DrawItem& item : list.items) {
    if (item.appearance.id >= 0) pickItem(item, ray, nearest, found);
  }
  return nearest == kInfinity ? std::nullopt : std::optional(found);
}

}  // namespace workcell
