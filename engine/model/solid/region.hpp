#pragma once

#include "core/random.hpp"
#include "model/solid/convex_hull.hpp"
#include "model/solid/mesh_solid.hpp"

namespace workcell {

/// m. What lies this near a plane is in it, since files round their coordinates.
inline constexpr double kPlaneThickness = 1e-5;

struct SurfacePoint {
  Vec3 position;
  Vec3 normal;
};

/// The part of a solid that lies in one convex cell. Cuts need no new faces: the hull of that part is the hull of the
/// surface in the cell and of those corners of the cell that are in the material.
class Region {
 public:
  /// All of it. The solid must outlive the region.
  explicit Region(const MeshSolid& solid);

  /// What lies behind the plane, and what lies before it. A face in the plane goes with its material.
  std::array<Region, 2> split(const Plane& plane) &&;

  ConvexHull hull() const;

  /// Points of the surface that face the air: half of them by area, and half by face so that small features are seen.
  std::vector<SurfacePoint> sampleSurface(int count, Random& random) const;

 private:
  /// What is left of a triangle.
  struct Fragment {
    std::vector<Vec3> corners;
    Vec3 normal;
    bool isCap = false;
  };

  Region() = default;
  bool boundsMaterial(const Fragment& fragment, const Vec3& point) const;

  const MeshSolid* solid_ = nullptr;
  std::vector<Vec3> cell_;
  std::vector<Fragment> fragments_;
};

/// Evenly distributed over it.
Vec3 randomPointOn(const Triangle& triangle, Random& random);

}  // namespace workcell
