#pragma once

#include "core/quad.hpp"

namespace workcell {

/// −∂λ/∂u of three rows, which is symmetric and positive semi-definite. It does not couple the first to the others.
struct ImpulseSlope {
  WORKCELL_INLINE Quad operator*(const Quad& v) const {
    return diagonal * v + across * Quad(__builtin_shufflevector(v.values, v.values, 3, 2, 1, 3));
  }

  Quad diagonal;
  double across = 0;  ///< between the last two
};

/// How three rows turn their speed into an impulse, in one round of the augmented Lagrangian method.
///
/// With λ₀ the impulse of the round before and R a small compliance, the impulse for the speed error u = J v − v* is
///   λ(u) = project(λ₀ − u / R)
/// onto what the rows can bear. That is the negative gradient of a convex function of u, so Newton's method applies.
/// Once λ equals λ₀, R has dropped out and the constraint holds exactly.
struct ProximalLaw {
  /// Also gives the slope there.
  WORKCELL_INLINE Quad impulseAt(const Quad& error, ImpulseSlope& slope) const {
    const Quad trial = previous - error * stiffness;
    const double unbounded = yield * trial[0];
    const double first = std::clamp(unbounded, low, high);
    const double firstSlope = unbounded > low && unbounded < high ? yield * stiffness[0] : 0;
    const double squared = square(trial[1]) + square(trial[2]);
    if (squared < square(radius)) {
      slope = {quadOf(firstSlope, stiffness[1], stiffness[2])};
      return quadOf(first, trial[1], trial[2]);
    }
    if (radius == 0) {
      slope = {quadOf(firstSlope, 0, 0)};
      return quadOf(first, 0, 0);
    }
    // Held on its circle, the impulse can only turn.
    const double inverse = 1 / squared;
    const double scale = radius * std::sqrt(squared) * inverse;
    const double turning = scale * stiffness[1] * inverse;
    slope = {quadOf(firstSlope, turning * square(trial[2]), turning * square(trial[1])),
             -turning * trial[1] * trial[2]};
    return quadOf(first, scale * trial[1], scale * trial[2]);
  }

  /// Sliding friction has no slope along its own direction, so plain Newton steps overshoot the narrow range in which
  /// it sticks, again and again. The primal–dual slope (Chan, Golub and Mulet, 1999) resists that until the impulse
  /// that the last step `predicted` agrees with the direction of sliding, and is the true slope from then on.
  WORKCELL_INLINE void dampSliding(const Quad& error, const Quad& predicted, ImpulseSlope& slope) const {
    const Quad trial = previous - error * stiffness;
    const double squared = square(trial[1]) + square(trial[2]);
    if (radius == 0 || squared <= square(radius)) return;
    const double inverse = 1 / std::sqrt(squared);
    const double weight = inverse / std::max(radius, std::sqrt(square(predicted[1]) + square(predicted[2])));
    const Quad agreement = weight * predicted * trial;
    const double size = radius * inverse * stiffness[1];
    slope = {quadOf(slope.diagonal[0], size * (1 - agreement[1]), size * (1 - agreement[2])),
             -size * weight * (predicted[1] * trial[2] + predicted[2] * trial[1]) / 2};
  }

  Quad previous{};          ///< λ₀
  Quad stiffness{};         ///< 1 / R; the last two are equal if `radius` bounds them
  double yield = 1;         ///< R / (R + γ) of the first row: a soft contact's own compliance is in series with R
  double low = -kInfinity;  ///< of the first row
  double high = kInfinity;
  double radius = kInfinity;  ///< of the other two together
};

}  // namespace workcell
