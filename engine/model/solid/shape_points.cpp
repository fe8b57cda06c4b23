#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

void addCircle(double radius, double z, std::vector<Vec3>& points) {
  constexpr int kSides = 32;
  for (int i = 0; i < kSides; ++i)
    points.emplace_back(radius * std::cos(2 * kPi * i / kSides), radius * std::sin(2 * kPi * i / kSides), z);
}

}  // namespace

std::array<Vec3, 8> cornersOf(const Bounds& box) {
  std::array<Vec3, 8> corners;
  for (int i = 0; i < 8; ++i) corners[i] = box.corner(static_cast<Bounds::CornerType>(i));
  return corners;
}

std::vector<Vec3> hullPointsOf(const Box& box) {
  const std::array corners = cornersOf({-box.size / 2, box.size / 2});
  return {corners.begin(), corners.end()};
}

std::vector<Vec3> hullPointsOf(const Cylinder& cylinder) {
  std::vector<Vec3> points;
  for (const double end : {-0.5, 0.5}) addCircle(cylinder.radius, end * cylinder.length, points);
  return points;
}

std::vector<Vec3> hullPointsOf(const Sphere& sphere) {
  constexpr int kBands = 16;
  std::vector<Vec3> points;
  for (int i = 0; i <= kBands; ++i)
    addCircle(sphere.radius * std::sin(kPi * i / kBands), sphere.radius * std::cos(kPi * i / kBands), points);
  return points;
}

std::vector<Triangle> trianglesOf(const Mesh& mesh, const Vec3& scale) {
  std::vector<Triangle> triangles;
  for (const Surface& surface : mesh.surfaces) {
    const auto corner = [&](size_t i) -> Vec3 {
      return surface.vertices[surface.indices[i]].point().cwiseProduct(scale);
    };
    for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
      const Triangle triangle{corner(i), corner(i + 1), corner(i + 2)};
      if (!areaNormal(triangle).isZero(0)) triangles.push_back(triangle);
    }
  }
  return triangles;
}

double windingNumber(const std::vector<Triangle>& triangles, const Vec3& point) {
  double halfAngle = 0;
  for (const Triangle& triangle : triangles) {
    const Vec3 a = (triangle[0] - point).normalized();
    const Vec3 b = (triangle[1] - point).normalized();
    const Vec3 c = (triangle[2] - point).normalized();
    halfAngle += std::atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
  }
  return std::abs(halfAngle) / (2 * kPi);
}

}  // namespace workcell
