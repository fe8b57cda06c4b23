#pragma once

#include <span>
#include <vector>

#include "core/math.hpp"

namespace workcell {

/// A low-pass filter for samples at any times, which gives a smooth curve with its derivatives. It is the quintic
/// spline x(t) that minimises
///   Σ period × (x(tᵢ) − yᵢ)² + ∫ x‴² dt / (2π cutoff)⁶
/// (Eilers and Marx's P-spline). On even samples that is a third-order Butterworth filter run forwards and backwards:
/// its gain is 1 / (1 + (f / cutoff)⁶), and it has no lag. A parabola passes unchanged, even at the ends.
class SmoothingSpline {
 public:
  /// `times` do not fall, and are `period` apart on average. Each channel has a value for each, or none to be zero.
  SmoothingSpline(std::span<const double> times, const std::vector<std::span<const double>>& channels, double period,
                  double cutoff);

  /// Each channel's derivative of this order, from 0 to 2. It does not allocate once `values` has its size.
  void evaluate(double time, int order, VecX& values) const;

 private:
  /// The first of the six B-splines that reach this time, and their derivatives of this order there.
  std::pair<Eigen::Index, Vec6> basis(double time, int order) const;

  double start_;
  double spacing_;
  Eigen::Index intervals_;
  VecX origin_;        ///< taken off the values, to keep their digits
  MatX coefficients_;  ///< a column for each B-spline
};

}  // namespace workcell
