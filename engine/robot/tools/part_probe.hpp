#pragma once

#include "model/solid/triangle_tree.hpp"

namespace workcell {

/// Finds where a part has material, by lines through the convex pieces that it collides as.
class PartProbe {
 public:
  /// A stretch of a line, as distances from its origin.
  struct Span {
    double from = 0;
    double to = 0;
  };

  /// Whether the part has a mesh with hollows. The faces of its bounding box then say little about where to grasp it.
  static bool isNeededFor(const Geometries& shapes);

  explicit PartProbe(const Geometries& shapes);

  /// The material along the whole line, in order. `direction` is a unit vector.
  std::vector<Span> spans(const Vec3& origin, const Vec3& direction) const;

 private:
  TriangleTree faces_;
  std::vector<int> pieceOfFace_;
};

}  // namespace workcell
