#include "model/shape_mesh.hpp"

#include "core/overloaded.hpp"

namespace workcell {
namespace {

constexpr int kSidesAround = 32;

Vertex vertexAt(const Vec3& position, const Vec3& normal, const Vec2& uv) {
  Vertex vertex;
  Eigen::Vector3f::Map(vertex.position.data()) = position.cast<float>();
  Eigen::Vector3f::Map(vertex.normal.data()) = normal.cast<float>();
  Eigen::Vector2f::Map(vertex.uv.data()) = uv.cast<float>();
  return vertex;
}

/// A grid of quads over the unit square; it faces along d/du × d/dv.
template <class VertexOf>
void addPatch(Surface& surface, uint32_t columns, uint32_t rows, VertexOf vertexOf) {
  const auto first = static_cast<uint32_t>(surface.vertices.size());
  for (uint32_t row = 0; row <= rows; ++row) {
    for (uint32_t column = 0; column <= columns; ++column) {
      surface.vertices.push_back(vertexOf(static_cast<double>(column) / columns, static_cast<double>(row) / rows));
      if (row == rows || column == columns) continue;
      const uint32_t low = first + row * (columns + 1) + column;
      const uint32_t high = low + columns + 1;
      surface.indices.insert(surface.indices.end(), {low, low + 1, high + 1, low, high + 1, high});
    }
  }
}

Vec3 radial(double turns) { return {std::cos(2 * kPi * turns), std::sin(2 * kPi * turns), 0}; }

Mesh unitBox() {
  Surface surface;
  for (int face = 0; face < 6; ++face) {
    const Vec3 normal = (face < 3 ? 1 : -1) * Vec3::Unit(face % 3);
    const Vec3 up = face % 3 == 2 ? Vec3::UnitY() : Vec3::UnitZ();
    addPatch(surface, 1, 1, [&](double u, double v) {
      return vertexAt(normal / 2 + (u - 0.5) * up.cross(normal) + (v - 0.5) * up, normal, {u, v});
    });
  }
  return {{surface}};
}

Mesh unitCylinder() {
  Surface surface;
  addPatch(surface, kSidesAround, 1, [](double u, double v) {
    return vertexAt(radial(u) + Vec3(0, 0, v - 0.5), radial(u), {u, v});
  });
  for (const double side : {-1.0, 1.0}) {
    addPatch(surface, kSidesAround, 1, [&](double u, double v) {
      const Vec3 point = (1 - v) * radial(side * u) + Vec3(0, 0, side / 2);
      return vertexAt(point, Vec3(0, 0, side), point.head<2>() / 2 + Vec2(0.5, 0.5));
    });
  }
  return {{surface}};
}

Mesh unitSphere() {
  Surface surface;
  addPatch(surface, kSidesAround, kSidesAround / 2, [](double u, double v) {
    const Vec3 point = std::sin(kPi * v) * radial(u) - Vec3(0, 0, std::cos(kPi * v));
    return vertexAt(point, point, {u, v});
  });
  return {{surface}};
}

}  // namespace

MeshShape shapeAsMesh(const Shape& shape) {
  static const auto box = std::make_shared<const Mesh>(unitBox());
  static const auto cylinder = std::make_shared<const Mesh>(unitCylinder());
  static const auto sphere = std::make_shared<const Mesh>(unitSphere());
  const Overloaded convert{[](const Box& own) {
                             return MeshShape{box, own.size};
                           },
                           [](const Cylinder& own) {
                             return MeshShape{cylinder, Vec3(own.radius, own.radius, own.length)};
                           },
                           [](const Sphere& own) {
                             return MeshShape{sphere, Vec3::Constant(own.radius)};
                           },
                           [](const MeshShape& own) {
                             return MeshShape{own.mesh, own.scale};
                           }};
  return std::visit(convert, shape);
}

}  // namespace workcell
