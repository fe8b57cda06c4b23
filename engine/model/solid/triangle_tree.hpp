#pragma once

#include "model/geometry.hpp"

namespace workcell {

/// Counter-clockwise seen from outside.
using Triangle = std::array<Vec3, 3>;

/// The outward normal, as long as twice the area.
inline Vec3 areaNormal(const Triangle& t) { return (t[1] - t[0]).cross(t[2] - t[0]); }

/// Where the line origin + t · direction passes through a triangle.
struct Crossing {
  double t = 0;
  int triangle = 0;
  bool enters = false;  ///< from the triangle's outer side
};

/// A bounding volume hierarchy over triangles.
class TriangleTree {
 public:
  explicit TriangleTree(std::vector<Triangle> triangles = {});

  const std::vector<Triangle>& triangles() const { return triangles_; }
  Bounds box() const { return nodes_.empty() ? Bounds() : nodes_[0].box; }

  /// Appends the crossings beyond t = `from`, in no order.
  void addCrossings(const Vec3& origin, const Vec3& direction, double from, std::vector<Crossing>& crossings) const;

  /// The nearest point of any triangle, or the first that is found within `nearEnough`.
  Vec3 nearestPoint(const Vec3& point, double nearEnough = 0) const;

 private:
  /// An inner node has no triangles; its children are the next node and the node `first`.
  struct Node {
    Bounds box;
    int first = 0;
    int count = 0;
  };

  int build(int first, int count, const std::vector<Vec3>& centres);

  std::vector<Triangle> triangles_;
  std::vector<int> order_;
  std::vector<Node> nodes_;
};

}  // namespace workcell
