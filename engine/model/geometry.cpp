#include "model/geometry.hpp"

#include "core/overloaded.hpp"
#include "model/solid/mesh_solid.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

Inertia solidBox(const Vec3& size) {
  const Vec3 s = size.cwiseAbs2();
  const Vec3 moments = size.prod() / 12 * Vec3(s.y() + s.z(), s.x() + s.z(), s.x() + s.y());
  return {size.prod(), Vec3::Zero(), moments.asDiagonal()};
}

Inertia solidCylinder(const Cylinder& cylinder) {
  const double volume = kPi * square(cylinder.radius) * cylinder.length;
  const double across = (3 * square(cylinder.radius) + square(cylinder.length)) / 12;
  return {volume, Vec3::Zero(), (volume * Vec3(across, across, square(cylinder.radius) / 2)).asDiagonal()};
}

Inertia solidSphere(const Sphere& sphere) {
  const double volume = 4.0 / 3 * kPi * std::pow(sphere.radius, 3);
  return {volume, Vec3::Zero(), 0.4 * volume * square(sphere.radius) * Mat3::Identity()};
}

/// In plain numbers, as loading a robot does this for every vertex many times.
Bounds meshBounds(const MeshShape& shape, const Pose& X) {
  Bounds box;
  for (int axis = 0; axis < 3; ++axis) {
    const Vec3 row = X.R.row(axis).transpose().cwiseProduct(shape.scale);
    double low = box.min()[axis];
    double high = box.max()[axis];
    for (const Surface& surface : shape.mesh->surfaces) {
      for (const Vertex& vertex : surface.vertices) {
        const double along = row[0] * vertex.position[0] + row[1] * vertex.position[1] + row[2] * vertex.position[2];
        low = std::min(low, along);
        high = std::max(high, along);
      }
    }
    box.min()[axis] = low + X.p[axis];
    box.max()[axis] = high + X.p[axis];
  }
  return box;
}

}  // namespace

bool isLoaded(const Geometry& geometry) {
  const auto* shape = std::get_if<MeshShape>(&geometry.shape);
  return shape == nullptr || shape->mesh != nullptr;
}

Bounds bounds(const Geometry& geometry, const Pose& X_AB) {
  if (!isLoaded(geometry)) return {};
  const Pose X = X_AB * geometry.pose;
  const auto around = [&](const Vec3& half) { return Bounds(X.p - half, X.p + half); };
  const Overloaded boundsOf{[&](const Box& box) { return around(X.R.cwiseAbs() * box.size / 2); },
                            [&](const Sphere& sphere) { return around(Vec3::Constant(sphere.radius)); },
                            [&](const Cylinder& cylinder) {
                              return around(cylinder.length / 2 * X.R.col(2).cwiseAbs() +
                                            cylinder.radius * X.R.leftCols<2>().rowwise().norm());
                            },
                            [&](const MeshShape& shape) { return meshBounds(shape, X); }};
  return std::visit(boundsOf, geometry.shape);
}

Bounds bounds(const Geometries& geometries, const Pose& X_AB) {
  Bounds box;
  for (const Geometry& geometry : geometries) box.extend(bounds(geometry, X_AB));
  return box;
}

Inertia unitDensityInertia(const Geometries& geometries) {
  const Overloaded solid{[](const Box& box) { return solidBox(box.size); },
                         [](const Cylinder& cylinder) { return solidCylinder(cylinder); },
                         [](const Sphere& sphere) { return solidSphere(sphere); },
                         [](const MeshShape& shape) { return shape.mesh ? MeshSolid(shape).inertia() : Inertia{}; }};
  Inertia total;
  for (const Geometry& geometry : geometries) total = total + geometry.pose * std::visit(solid, geometry.shape);
  return total;
}

Geometry stretched(Geometry geometry, const Vec3& scale) {
  const Vec3 own = (scale.asDiagonal() * geometry.pose.R).colwise().norm();
  geometry.pose.p.array() *= scale.array();
  const Overloaded stretch{[&](Box& box) { box.size.array() *= own.array(); },
                           [&](Sphere& sphere) { sphere.radius *= own.minCoeff(); },
                           [&](MeshShape& shape) { shape.scale.array() *= own.array(); },
                           [&](Cylinder& cylinder) {
                             cylinder.radius *= std::min(own.x(), own.y());
                             cylinder.length *= own.z();
                           }};
  std::visit(stretch, geometry.shape);
  return geometry;
}

double farthestCornerShift(const Bounds& box, const Pose& from, const Pose& to) {
  double farthest = 0;
  for (const Vec3& corner : cornersOf(box)) farthest = std::max(farthest, (to * corner - from * corner).squaredNorm());
  return std::sqrt(farthest);
}

}  // namespace workcell
