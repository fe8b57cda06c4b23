#include "navigation/outline.hpp"

#include <algorithm>
#include <utility>

#include "core/overloaded.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

/// Positive if `point` is to the left of the line from a to b.
double leftness(const Vec2& a, const Vec2& b, const Vec2& point) {
  return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
}

using Corners = std::vector<Vec3>;

Corners prismCorners(double radius, double length) {
  constexpr int kSides = 16;
  const double outer = radius / std::cos(kPi / kSides);
  Corners corners;
  for (int i = 0; i < kSides; ++i) {
    const double angle = 2 * kPi * (i + 0.5) / kSides;
    for (const double z : {-length / 2, length / 2})
      corners.emplace_back(outer * std::cos(angle), outer * std::sin(angle), z);
  }
  return corners;
}

std::vector<Corners> meshCorners(const MeshShape& shape) {
  std::vector<Corners> result;
  for (const Triangle& it : trianglesOf(*shape.mesh, shape.scale)) result.emplace_back(it.begin(), it.end());
  return result;
}

/// Convex sets of corners that together make up the shape.
std::vector<Corners> convexSetsOf(const Shape& shape) {
  const auto ofBox = [](const Box& box) { return std::vector<Corners>{hullPointsOf(box)}; };
  return std::visit(
      Overloaded{ofBox, [](const MeshShape& mesh) { return meshCorners(mesh); },
                 [](const Cylinder& c) { return std::vector<Corners>{prismCorners(c.radius, c.length)}; },
                 [](const Sphere& s) { return std::vector<Corners>{prismCorners(s.radius, 2 * s.radius)}; }},
      shape);
}

/// Adds the corners that lie in the band, and where the lines between corners cross its ends.
void addClipped(const Corners& corners, double low, double high, std::vector<Vec2>& points) {
  for (const Vec3& a : corners) {
    if (a.z() >= low && a.z() <= high) points.emplace_back(a.head<2>());
    for (const Vec3& b : corners) {
      for (const double z : {low, high}) {
        if (a.z() < z && z < b.z()) points.emplace_back((a + (z - a.z()) / (b.z() - a.z()) * (b - a)).head<2>());
      }
    }
  }
}

bool anEdgeSeparates(const FloorOutline& a, const FloorOutline& b) {
  for (size_t i = 0; i < a.size(); ++i) {
    const auto outside = [&](const Vec2& point) { return leftness(a[i], a[(i + 1) % a.size()], point) < 0; };
    if (std::ranges::all_of(b, outside)) return true;
  }
  return false;
}

double squaredGapToEdges(const FloorOutline& points, const FloorOutline& edges) {
  constexpr double kNoLengthSquared = 1e-30;  // avoids dividing by zero for an outline of one point
  double least = kInfinity;
  for (size_t i = 0; i < edges.size(); ++i) {
    const Vec2 edge = edges[(i + 1) % edges.size()] - edges[i];
    const Vec2 toFraction = edge / std::max(edge.squaredNorm(), kNoLengthSquared);
    for (const Vec2& point : points) {
      const Vec2 offset = point - edges[i];
      least = std::min(least, (offset - std::clamp(offset.dot(toFraction), 0.0, 1.0) * edge).squaredNorm());
    }
  }
  return least;
}

}  // namespace

/// Andrew's monotone chain.
FloorOutline convexOutline(std::vector<Vec2> points) {
  constexpr double kStepsPerMetre = 1e9;
  constexpr double kFlat = 1e-12;
  // Points on one upright edge must sort by y, not by the rounding errors of x.
  for (Vec2& point : points) point = (point * kStepsPerMetre).array().round() / kStepsPerMetre;
  std::ranges::sort(points, {}, [](const Vec2& point) { return std::pair(point.x(), point.y()); });
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  FloorOutline hull;
  for (int half = 0; half < 2; ++half) {
    const size_t first = hull.size();
    for (const Vec2& point : points) {
      while (hull.size() >= first + 2 && leftness(hull.end()[-2], hull.back(), point) < kFlat) hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

std::vector<FloorOutline> outlinesBetween(const Geometries& shapes, const Pose& X_WO, double low, double high) {
  std::vector<FloorOutline> outlines;
  for (const Geometry& geometry : shapes) {
    if (!isLoaded(geometry)) continue;
    Pose X_WG = X_WO * geometry.pose;
    if (std::holds_alternative<Sphere>(geometry.shape)) X_WG.R.setIdentity();
    const auto* mesh = std::get_if<MeshShape>(&geometry.shape);
    std::vector<Vec2> points;
    const auto finish = [&] {
      if (!points.empty()) outlines.push_back(convexOutline(std::exchange(points, {})));
    };
    for (Corners& corners : convexSetsOf(geometry.shape)) {
      for (Vec3& corner : corners) corner = X_WG * corner;
      // A mesh that collides as its hull fills its own hollows, so all of it counts if its height is in the band.
      if (mesh && !mesh->concave) {
        addClipped(corners, -kInfinity, kInfinity, points);
      } else {
        addClipped(corners, low, high, points);
        finish();
      }
    }
    if (const Bounds box = bounds(geometry, X_WO); box.max().z() >= low && box.min().z() <= high) finish();
  }
  return outlines;
}

bool encloses(const FloorOutline& outer, const FloorOutline& inner) {
  constexpr double kRounding = 1e-9;  // a corner on an edge counts as inside
  for (size_t i = 0; i < outer.size(); ++i) {
    const auto outside = [&](const Vec2& point) {
      return leftness(outer[i], outer[(i + 1) % outer.size()], point) < -kRounding;
    };
    if (std::ranges::any_of(inner, outside)) return false;
  }
  return outer.size() >= 3;
}

double gapBetween(const FloorOutline& a, const FloorOutline& b) {
  // A point in line with a thin outline is on neither side of it.
  const bool flat = a.size() + b.size() <= 3;
  if (!flat && !anEdgeSeparates(a, b) && !anEdgeSeparates(b, a)) return 0;
  return std::sqrt(std::min(squaredGapToEdges(a, b), squaredGapToEdges(b, a)));
}

}  // namespace workcell
