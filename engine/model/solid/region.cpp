#include "model/solid/region.hpp"

#include <algorithm>
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

constexpr double kBesideSurface = 3 * kPlaneThickness;  // far enough to tell one side of a face from the other

/// -1 behind the plane, 1 before it, and 0 in it.
int sideOf(const Plane& plane, const Vec3& point) {
  const double distance = plane.signedDistance(point);
  return (distance > kPlaneThickness ? 1 : 0) - (distance < -kPlaneThickness ? 1 : 0);
}

Vec3 pointInPlane(const Plane& plane, const Vec3& a, const Vec3& b) {
  return a + plane.signedDistance(a) / (plane.signedDistance(a) - plane.signedDistance(b)) * (b - a);
}

std::vector<Vec3> clippedPolygon(const std::vector<Vec3>& corners, const Plane& plane, int side) {
  std::vector<Vec3> kept;
  for (size_t i = 0; i < corners.size(); ++i) {
    const Vec3& next = corners[(i + 1) % corners.size()];
    if (sideOf(plane, corners[i]) != -side) kept.push_back(corners[i]);
    if (sideOf(plane, corners[i]) * sideOf(plane, next) < 0) kept.push_back(pointInPlane(plane, corners[i], next));
  }
  return kept;
}

std::vector<Vec3> clippedCell(const std::vector<Vec3>& corners, const Plane& plane, int side) {
  constexpr double kCellSlack = 1e-6;  // m; drops the points that lie on a face, and no more
  std::vector<Vec3> kept;
  for (const Vec3& corner : corners) {
    if (sideOf(plane, corner) != -side) kept.push_back(corner);
    for (const Vec3& other : corners) {
      if (sideOf(plane, corner) < 0 && sideOf(plane, other) > 0) kept.push_back(pointInPlane(plane, corner, other));
    }
  }
  return convexHull(kept, kCellSlack).vertices;
}

}  // namespace

Vec3 randomPointOn(const Triangle& triangle, Random& random) {
  const double along = std::sqrt(random.uniform(0, 1));
  const double across = random.uniform(0, 1);
  return triangle[0] + along * (triangle[1] - triangle[0] + across * (triangle[2] - triangle[1]));
}

Region::Region(const MeshSolid& solid) : solid_(&solid) {
  const auto add = [&](const Triangle& t, bool isCap) {
    if (areaNormal(t).squaredNorm() > 0)
      fragments_.push_back({{t.begin(), t.end()}, areaNormal(t).normalized(), isCap});
  };
  for (const Triangle& triangle : solid.surface().triangles()) add(triangle, /*isCap=*/false);
  for (const Triangle& cap : solid.caps()) add(cap, /*isCap=*/true);
  if (fragments_.empty()) return;
  constexpr double kRoom = 0.05;  // of the size, so that the first cell's faces lie in the air
  const Bounds box = solid.surface().box();
  const Vec3 room = Vec3::Constant(kRoom * box.sizes().maxCoeff());
  for (const Vec3& corner : cornersOf({box.min() - room, box.max() + room})) cell_.push_back(corner);
}

std::array<Region, 2> Region::split(const Plane& plane) && {
  std::array<Region, 2> halves{Region(), Region()};
  for (int i = 0; i < 2; ++i) {
    halves[i].solid_ = solid_;
    halves[i].cell_ = clippedCell(cell_, plane, 2 * i - 1);
  }
  for (Fragment& fragment : fragments_) {
    bool behind = false;
    bool before = false;
    for (const Vec3& corner : fragment.corners) {
      behind = behind || sideOf(plane, corner) < 0;
      before = before || sideOf(plane, corner) > 0;
    }
    if (behind && before) {
      for (int i = 0; i < 2; ++i)
        halves[i].fragments_.push_back(
            {clippedPolygon(fragment.corners, plane, 2 * i - 1), fragment.normal, fragment.isCap});
      continue;
    }
    if (!behind && !before) behind = solid_->isSheet() || fragment.normal.dot(plane.normal()) > 0;
    halves[behind ? 0 : 1].fragments_.push_back(std::move(fragment));
  }
  return halves;
}

/// A fan over a hole that is not convex also passes through the air.
bool Region::boundsMaterial(const Fragment& fragment, const Vec3& point) const {
  return !fragment.isCap || solid_->contains(point - kBesideSurface * fragment.normal);
}

ConvexHull Region::hull() const {
  std::vector<Vec3> points;
  for (const Fragment& fragment : fragments_) {
    for (const Vec3& corner : fragment.corners) {
      if (boundsMaterial(fragment, corner)) points.push_back(corner);
    }
  }
  Vec3 middle = Vec3::Zero();
  for (const Vec3& corner : cell_) middle += corner / cell_.size();
  for (const Vec3& corner : cell_) {
    // A corner on the surface counts only if the material is on the cell's side of it.
    constexpr double kInwards = 0.01;
    if (!solid_->contains(corner + kInwards * (middle - corner))) continue;
    const double gap = (solid_->surface().nearestPoint(corner) - corner).norm();
    if (gap < kBesideSurface || solid_->contains(corner)) points.push_back(corner);
  }
  return convexHull(points);
}

std::vector<SurfacePoint> Region::sampleSurface(int count, Random& random) const {
  std::vector<double> areaUpTo;
  double area = 0;
  for (const auto& [corners, normal, isCap] : fragments_) {
    for (size_t i = 2; i < corners.size(); ++i) area += areaNormal({corners[0], corners[i - 1], corners[i]}).norm();
    areaUpTo.push_back(area);
  }
  std::vector<SurfacePoint> samples;
  for (int i = 0; i < count && !fragments_.empty(); ++i) {
    const double place = (i + random.uniform(0, 1)) / count;
    const auto index = i % 2 == 0
                           ? static_cast<size_t>(std::ranges::lower_bound(areaUpTo, place * area) - areaUpTo.begin())
                           : static_cast<size_t>(place * static_cast<double>(fragments_.size()));
    const Fragment& fragment = fragments_[std::min(index, fragments_.size() - 1)];
    const std::vector<Vec3>& corners = fragment.corners;
    const int last = 2 + random.index(corners.size() - 2);
    const Vec3 point = randomPointOn({corners[0], corners[last - 1], corners[last]}, random);
    if (boundsMaterial(fragment, point) && !solid_->contains(point + kBesideSurface * fragment.normal))
      samples.push_back({point, fragment.normal});
  }
  return samples;
}

}  // namespace workcell
