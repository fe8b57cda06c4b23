#pragma once

#include "model/solid/triangle_tree.hpp"

namespace workcell {

/// The material that a mesh stands for: all points that its surface winds around, once flipped faces are turned and
/// holes are capped. Bodies that overlap count once. A mesh that is mostly open, such as a bowl with no thickness, is a
/// sheet, and has no inside.
class MeshSolid {
 public:
  explicit MeshSolid(const MeshShape& shape);

  const TriangleTree& surface() const { return surface_; }
  const std::vector<Triangle>& caps() const { return caps_.triangles(); }
  bool isSheet() const { return sheet_; }
  bool contains(const Vec3& point) const;

  /// The nearest point of the surface or of a cap, or the first that is found within `nearEnough`.
  Vec3 nearestPoint(const Vec3& point, double nearEnough = 0) const;

  /// At unit density. Exact for a sheet, and for a closed surface without overlaps; else good to about 1%.
  Inertia inertia() const;

 private:
  /// What lines through the mesh find.
  struct Survey {
    double openShare = 0;  ///< the area of the holes over that of the surface
    double insideLength = 0;
    double overlapLength = 0;
  };

  std::vector<Crossing> crossings(const Vec3& origin, const Vec3& direction, double from) const;
  Survey survey() const;
  Inertia inertiaAlongLines() const;

  TriangleTree surface_;
  TriangleTree caps_;
  bool sheet_ = false;
  bool leaks_ = false;
  bool overlaps_ = false;
};

}  // namespace workcell
