#pragma once

#include "core/math.hpp"

namespace workcell {

/// How three rows turn their speed into an impulse, in one round of the augmented Lagrangian method.
///
/// With λ₀ the impulse of the round before and R a small compliance, the impulse for the speed error u = J v − v* is
///   λ(u) = project(λ₀ − u / R)
/// onto what the rows can bear. That is the negative gradient of a convex function of u, so Newton's method applies.
/// Once λ equals λ₀, R has dropped out and the constraint holds exactly.
struct ProximalLaw {
  /// Also gives the slope −∂λ/∂u, which is symmetric and positive semi-definite.
  Vec3 impulseAt(const Vec3& error, Mat3& slope) const {
    Vec3 trial = previous - error.cwiseProduct(stiffness);
    slope = stiffness.asDiagonal();
    if (softness > 0) {
      // A soft contact's own compliance is in series with R.
      const double yield = 1 / (1 + softness * stiffness.x());
      trial.x() *= yield;
      slope(0, 0) *= yield;
    }
    if (trial.x() <= low || trial.x() >= high) slope(0, 0) = 0;
    trial.x() = std::clamp(trial.x(), low, high);

    const double squared = square(trial.y()) + square(trial.z());
    if (squared < square(radius)) return trial;
    // Held on its circle, the impulse can only turn.
    const double scale = radius > 0 ? radius / std::sqrt(squared) : 0;
    const double across = radius > 0 ? scale * stiffness.y() / squared : 0;
    slope(1, 1) = across * square(trial.z());
    slope(2, 2) = across * square(trial.y());
    slope(1, 2) = slope(2, 1) = -across * trial.y() * trial.z();
    return {trial.x(), scale * trial.y(), scale * trial.z()};
  }

  /// Sliding friction has no slope along its own direction, so plain Newton steps overshoot the narrow range in which
  /// it sticks, again and again. The primal–dual slope (Chan, Golub and Mulet, 1999) resists that until the impulse
  /// that the last step `predicted` agrees with the direction of sliding, and is the true slope from then on.
  void dampSliding(const Vec3& error, const Vec3& predicted, Mat3& slope) const {
    const Vec2 trial = (previous - error.cwiseProduct(stiffness)).tail<2>();
    if (radius == 0 || trial.squaredNorm() <= square(radius)) return;
    const double length = trial.norm();
    const Vec2 dual = predicted.tail<2>() / std::max(radius, predicted.tail<2>().norm());
    const Eigen::Matrix2d agreement = dual * trial.transpose() / length;
    slope.bottomRightCorner<2, 2>() =
        radius / length * stiffness.y() * (Eigen::Matrix2d::Identity() - (agreement + agreement.transpose()) / 2);
  }

  Vec3 previous = Vec3::Zero();   ///< λ₀
  Vec3 stiffness = Vec3::Ones();  ///< 1 / R; the last two are equal if `radius` bounds them
  double softness = 0;            ///< γ of a soft contact's first row
  double low = -kInfinity;        ///< of the first row
  double high = kInfinity;
  double radius = kInfinity;  ///< of the other two together
};

}  // namespace workcell
