#pragma once

#include <cstdint>

namespace workcell {

/// Simulated time. It counts whole steps, so that rounding errors do not add up.
class Clock {
 public:
  explicit Clock(double step) : step_(step) {}

  double step() const { return step_; }

  /// Dividing by the rate gives the nearest double to 0.009 s, which 9 × 0.001 is not.
  double time() const { return static_cast<double>(steps_) / (1 / step_); }

  void tick() { ++steps_; }

 private:
  double step_;
  int64_t steps_ = 0;
};

}  // namespace workcell
