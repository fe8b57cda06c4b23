#pragma once

#include <fmt/format.h>

#include "core/random.hpp"
#include "model/solid/triangle_tree.hpp"

namespace workcell {

using Triangles = std::vector<Triangle>;

inline void addQuad(Triangles& triangles, const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d) {
  triangles.insert(triangles.end(), {{a, b, c}, {a, c, d}});
}

/// Each is closed, and they may overlap. The last two triangles of each are its top.
inline Triangles boxTriangles(const std::vector<Bounds>& boxes) {
  Triangles triangles;
  for (const Bounds& box : boxes) {
    const auto corner = [&](int i) { return box.corner(static_cast<Bounds::CornerType>(i)); };
    for (const auto& [a, b, c, d] :
         {std::array{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}})
      addQuad(triangles, corner(a), corner(b), corner(c), corner(d));
  }
  return triangles;
}

/// A counter-clockwise outline of (radius, z), turned about z.
inline Triangles turnedTriangles(const std::vector<Vec2>& outline, int sides) {
  const auto point = [&](size_t k, int side) {
    const Vec2& it = outline[k % outline.size()];
    const double angle = 2 * kPi * (side % sides) / sides;
    return Vec3(it.x() * std::cos(angle), it.x() * std::sin(angle), it.y());
  };
  Triangles triangles;
  for (size_t k = 0; k < outline.size(); ++k) {
    for (int i = 0; i < sides; ++i)
      addQuad(triangles, point(k, i), point(k, i + 1), point(k + 1, i + 1), point(k + 1, i));
  }
  return triangles;
}

/// It stands on z = 0.
inline Triangles ringTriangles(double inner, double outer, double height, int sides = 64) {
  return turnedTriangles({{inner, 0}, {outer, 0}, {outer, height}, {inner, height}}, sides);
}

/// A floor and four walls that overlap at the corners. It stands on z = 0.
inline std::vector<Bounds> toteBoxes(const Vec3& size, double wall) {
  const Bounds whole(Vec3(-size.x() / 2, -size.y() / 2, 0), Vec3(size.x() / 2, size.y() / 2, size.z()));
  std::vector<Bounds> boxes(5, whole);
  for (int axis = 0; axis < 3; ++axis) boxes[axis].max()[axis] = whole.min()[axis] + wall;
  for (int axis = 0; axis < 2; ++axis) boxes[3 + axis].min()[axis] = whole.max()[axis] - wall;
  return boxes;
}

/// With a fifth of the faces flipped, and one in fifty missing.
inline Triangles damaged(const Triangles& triangles, Random& random) {
  Triangles kept;
  for (Triangle triangle : triangles) {
    if (random.index(5) == 0) std::swap(triangle[0], triangle[1]);
    if (random.index(50) > 0) kept.push_back(triangle);
  }
  return kept;
}

inline MeshShape meshOfTriangles(const Triangles& triangles, const Pose& pose = {}) {
  Surface surface;
  for (const Triangle& triangle : triangles) {
    for (const Vec3& corner : triangle) {
      surface.indices.push_back(surface.vertices.size());
      Eigen::Vector3f::Map(surface.vertices.emplace_back().position.data()) = (pose * corner).cast<float>();
    }
  }
  return {std::make_shared<const Mesh>(Mesh{{surface}})};
}

inline std::string objOfTriangles(const Triangles& triangles) {
  std::string text;
  for (const Triangle& triangle : triangles) {
    for (const Vec3& corner : triangle)
      text += fmt::format("v {:.7f} {:.7f} {:.7f}\n", corner.x(), corner.y(), corner.z());
    text += "f -3 -2 -1\n";
  }
  return text;
}

}  // namespace workcell
