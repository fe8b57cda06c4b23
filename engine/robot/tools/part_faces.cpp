#include "robot/tools/part_faces.hpp"

#include <algorithm>

#include "core/overloaded.hpp"
#include "model/solid/convex_hull.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

constexpr double kSameFace = 0.9998;  // cos 1.1°

/// The normals of those that make up a good share of the hull, the largest first.
std::vector<Vec3> largeFacets(const ConvexHull& hull) {
  constexpr double kLeastShare = 0.05;  // of the whole area
  std::vector<Vec3> areas;
  double whole = 0;
  for (const auto& [a, b, c] : hull.faces) {
    const Vec3 area = (hull.vertices[b] - hull.vertices[a]).cross(hull.vertices[c] - hull.vertices[a]);
    const Vec3 normal = area.normalized();
    const auto same =
        std::ranges::find_if(areas, [&](const Vec3& it) { return it.dot(normal) > kSameFace * it.norm(); });
    (same == areas.end() ? areas.emplace_back(Vec3::Zero()) : *same) += area;
    whole += area.norm();
  }
  std::erase_if(areas, [&](const Vec3& area) { return area.norm() < kLeastShare * whole; });
  std::ranges::stable_sort(areas, std::greater(), [](const Vec3& area) { return area.norm(); });
  for (Vec3& area : areas) area.normalize();
  return areas;
}

/// Points whose hull stands for the shape, in its own frame. A round one has a facet that is square to `down`.
std::vector<Vec3> outlinePoints(const Shape& shape, const Vec3& down) {
  constexpr int kSides = 32;
  std::vector<Vec3> points;
  const auto addCircle = [&](const Mat3& R, double radius, double z) {
    const Vec3 local = R.transpose() * down;
    for (int i = 0; i < kSides; ++i) {
      const double angle = std::atan2(local.y(), local.x()) + 2 * kPi * (i + 0.5) / kSides;
      points.emplace_back(R * Vec3(radius * std::cos(angle), radius * std::sin(angle), z));
    }
  };
  const auto ofBox = [&](const Box& box) { std::ranges::copy(hullPointsOf(box), std::back_inserter(points)); };
  const auto ofCylinder = [&](const Cylinder& it) {
    for (const double end : {-0.5, 0.5}) addCircle(Mat3::Identity(), it.radius, end * it.length);
  };
  const auto ofSphere = [&](const Sphere& it) {
    for (int i = 0; i < kSides / 2; ++i) {
      const double angle = 2 * kPi * (i + 0.5) / kSides;
      addCircle(rotationWithZ(down), it.radius * std::sin(angle), it.radius * std::cos(angle));
    }
  };
  std::visit(Overloaded{ofBox, ofCylinder, ofSphere, [&](const MeshShape& it) { points = convexHull(it).vertices; }},
             shape);
  return points;
}

}  // namespace

std::vector<Mat3> flatFaceAxes(const Geometries& shapes) {
  constexpr size_t kMostFaces = 18;  // each is searched for a place to seal
  std::vector<Mat3> all;
  const auto add = [&](const Mat3& R) {
    const auto same = [&](const Mat3& other) { return other.col(2).dot(R.col(2)) > kSameFace; };
    if (all.size() < kMostFaces && std::ranges::none_of(all, same)) all.push_back(R);
  };
  for (const Geometry& geometry : shapes) {
    for (int face = std::holds_alternative<Cylinder>(geometry.shape) ? 4 : 0; face < 6; ++face)
      add(geometry.pose.R * rotationWithZ((face % 2 == 0 ? 1 : -1) * Vec3::Unit(face / 2)));
    const auto* mesh = std::get_if<MeshShape>(&geometry.shape);
    if (mesh == nullptr) continue;
    for (const Vec3& normal : largeFacets(convexHull(*mesh))) add(geometry.pose.R * rotationWithZ(-normal));
  }
  return all;
}

Vec3 lowestFace(const Geometries& shapes, const Vec3& com, const Vec3& down) {
  constexpr double kOnEdge = 1e-4;  // m; the centre of mass is often right over the diagonal of a face
  std::vector<Vec3> points;
  for (const Geometry& geometry : shapes) {
    for (const Vec3& point : outlinePoints(geometry.shape, geometry.pose.R.transpose() * down))
      points.push_back(geometry.pose * point);
  }
  const ConvexHull hull = convexHull(points);
  std::optional<Vec3> lowest;
  for (size_t i = 0; i < hull.faces.size(); ++i) {
    const Vec3 normal = hull.planes[i].normal();
    const auto isInside = [&](int edge) {
      const Vec3& from = hull.vertices[hull.faces[i].at(edge)];
      const Vec3& to = hull.vertices[hull.faces[i].at((edge + 1) % 3)];
      return (to - from).normalized().cross(com - from).dot(normal) > -kOnEdge;
    };
    if (isInside(0) && isInside(1) && isInside(2) && (!lowest || normal.dot(down) > lowest->dot(down))) lowest = normal;
  }
  return lowest.value_or(down);
}

}  // namespace workcell
