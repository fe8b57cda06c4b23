#pragma once

#include "motion/timing/path_limits.hpp"

namespace workcell {

/// Time-optimal speeds along a grid of points, by reachability analysis (TOPP-RA; Pham and Pham, 2018).
///
/// u = s̈ is constant on an interval, so x = ṡ² at its ends obeys x₁ = x₀ + 2 Δs u. Putting u = (x₁ − x₀) / 2Δs into
/// each limit a u + b x ≤ 1, at both ends, leaves linear bounds on x₀ and x₁. A backward pass finds the greatest x at
/// each point from which the arm can still stop. A forward pass then takes the greatest x that it can reach within
/// those.
class Reachability {
 public:
  /// At each point the motion is slowed as if time ran `slowdown` times longer. Both must outlive this.
  Reachability(const std::vector<PointLimits>& points, const std::vector<double>& slowdown);

  /// The greatest ṡ at each point that is within its cap; rest at both ends, and where two points coincide.
  std::vector<double> speeds(const std::vector<double>& caps) const;

 private:
  /// x at one end of an interval ≤ offset + slope × x at the other; neither number is negative.
  struct Bound {
    double offset = kInfinity;
    double slope = 0;

    double at(double x) const { return offset + slope * x; }
  };

  /// Calls `visit(start, end)` for the interval's limits start × x₀ + end × x₁ ≤ 1, four at a time.
  template <class Visit>
  void forEachLimit(size_t interval, const Visit& visit) const;

  enum class End { First, Last };

  /// Of the bounds on one end of an interval, at this x at its other end.
  Bound tightest(size_t interval, End end, double x) const;
  double greatestStart(size_t interval, double start, double end) const;

  const std::vector<PointLimits>& points_;
  const std::vector<double>& slowdown_;
  std::vector<double> highest_;  ///< x at each point
};

}  // namespace workcell
