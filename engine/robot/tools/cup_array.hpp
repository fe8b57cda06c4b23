#pragma once

#include <vector>

#include "core/math.hpp"

namespace workcell {

/// How equal cups share the load of a rigid part. Each is a ring of springs of radius r, at d from their centroid, so
/// a force F and a moment M about that centroid tilt the part by t and twist it by φ, in units of their stiffness:
///
///   t = (Σ d dᵀ + n r²/2)⁻¹ (−M_y, M_x)     φ = M_z / (Σ |d|² + n r²)
///
/// A cup then bears a pull F_z/n + t·d, a shear F_xy/n + φ × d, a torque φ r² and a peeling moment |t| r²/2.
class CupArray {
 public:
  CupArray() = default;
  CupArray(std::vector<Vec2> centres, double radius, double friction);

  const std::vector<Vec2>& centres() const { return centres_; }

  /// As a straight pull: pull + shear / friction + peeling moment / radius.
  /// `wrench` is the part's force, then its moment, at the origin of the centres, with z out of the cups.
  double loadOn(size_t cup, const Vec6& wrench) const;

  /// The most that any cup bears under a force through a point.
  double worstLoad(const Vec3& force, const Vec3& point) const;

 private:
  std::vector<Vec2> centres_;
  double radius_ = 0;
  double friction_ = 1;
  Vec2 centroid_ = Vec2::Zero();
  Eigen::Matrix2d tiltCompliance_ = Eigen::Matrix2d::Zero();
  double twistCompliance_ = 0;
};

}  // namespace workcell
