#pragma once

#include "model/active_limit.hpp"
#include "motion/spline.hpp"
#include "motion/time_law.hpp"

namespace workcell {

/// Joint positions over time, from rest to rest. With smoothing, acceleration is continuous.
class Trajectory {
 public:
  /// A time during which one limit sets the pace. It begins where the one before it ends.
  struct Phase {
    double end = 0;
    ActiveLimit limit;
  };

  /// Stays at `start` until something is appended.
  explicit Trajectory(VecX start = {}) : end_(std::move(start)) {}

  /// `moveEnds` and `phases` count from the start of this part.
  void append(Spline path, TimeLaw law, const std::vector<double>& moveEnds, const std::vector<Phase>& phases);
  /// A move that goes nowhere.
  void appendPause(double duration);

  double duration() const { return moveEnds_.empty() ? 0 : moveEnds_.back(); }
  /// When each move ends; a blended one, in the middle of its blend.
  const std::vector<double>& moveEnds() const { return moveEnds_; }
  const VecX& end() const { return end_; }

  /// Holds still before 0 and after the end. No allocation once q has its size.
  void sample(double time, VecX& q) const;
  ActiveLimit limitAt(double time) const;

 private:
  struct Part {
    double start = 0;
    Spline path;
    TimeLaw law;
  };

  std::vector<Part> parts_;
  std::vector<double> moveEnds_;
  std::vector<Phase> phases_;
  VecX end_;
};

}  // namespace workcell
