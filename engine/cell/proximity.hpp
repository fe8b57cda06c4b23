#pragma once

#include "model/solid/triangle_tree.hpp"

namespace workcell {

/// The least distance between two bodies, and where on each it is.
struct Gap {
  double distance = kInfinity;  ///< 0 where they overlap
  Vec3 onFirst = Vec3::Zero();
  Vec3 onSecond = Vec3::Zero();
};

/// A body's collision shapes as triangles, to measure gaps by. A cylinder or a sphere is taken as it is drawn, which
/// is up to 1% of its radius inside its true surface.
class BodySurface {
 public:
  explicit BodySurface(const Geometries& shapes);

  /// As a slab under z = 0.
  static BodySurface floor();

  /// With its points in the world. A gap of `below` or more is not looked for, and comes back as infinite.
  Gap gapTo(const Pose& X_WA, const BodySurface& other, const Pose& X_WB, double below = kInfinity) const;

 private:
  /// A leaf holds the one triangle `index`; any other node has the children `index` and `index + 1`.
  struct Node {
    Bounds box;
    int index = 0;
    bool isLeaf = false;
  };

  void build(int node, int first, int count);
  void search(int node, const BodySurface& other, int otherNode, const Pose& X_AB, Gap& best) const;
  bool encloses(const Vec3& point) const;

  std::vector<Triangle> triangles_;
  std::vector<Node> nodes_;
  std::vector<Vec3> samples_;  ///< a point of each shape
};

}  // namespace workcell
