#pragma once

#include <span>
#include <vector>

#include "model/solid/triangle_tree.hpp"

namespace workcell::vision {

/// The 24 rotations that take the coordinate axes to each other, the identity first.
std::vector<Mat3> quarterTurns();

/// The rotations that leave a surface as it was. They are sought about the axes of its frame and its principal axes.
class Symmetry {
 public:
  /// That of a shape which has none.
  Symmetry() = default;

  /// `probes` are points that are spread over the surface.
  Symmetry(const TriangleTree& surface, std::span<const Vec3> probes);

  /// Of the poses in which the shape looks as it does at `X_AM`, the one whose rotation is nearest to `R_AM`.
  Pose nearest(const Pose& X_AM, const Mat3& R_AM) const;

  /// Of the same, the one whose z is most nearly up, and then whose x and y are nearest to those of frame A.
  Pose upright(const Pose& X_AM) const;

  /// Each as a pose in the shape's own frame. A turn that may have any angle comes in `steps` of a circle.
  std::vector<Pose> all(int steps) const;

  bool isSpherical() const { return spherical_; }

 private:
  Pose turned(const Pose& X_AM, const Mat3& turn) const;
  Pose bestAligned(const Pose& X_AM, const Mat3& R_AM, const Vec3& weights) const;
  void close();

  Vec3 centre_ = Vec3::Zero();
  std::vector<Mat3> turns_{Mat3::Identity()};
  std::optional<Vec3> axis_;  ///< about which it may turn by any angle
  bool spherical_ = false;
};

}  // namespace workcell::vision
