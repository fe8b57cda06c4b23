#pragma once

#include <algorithm>
#include <vector>

namespace workcell {

/// A function with continuous curvature that runs near evenly spaced samples, and through the first and the last: the
/// cubic B-spline of the samples after some passes of the filter (¼, ½, ¼).
template <class Vector>
class SmoothSeries {
 public:
  SmoothSeries() = default;

  /// Takes two or more samples, from 0 to `span`.
  SmoothSeries(std::vector<Vector> samples, double span, int passes)
      : pitch_(span / static_cast<double>(samples.size() - 1)), values_(std::move(samples)) {
    for (int pass = 0; pass < passes; ++pass) {
      const std::vector<Vector> old = values_;
      for (size_t i = 1; i + 1 < old.size(); ++i) values_[i] = (old[i - 1] + 2 * old[i] + old[i + 1]) / 4;
    }
    // One more beyond each end carries its slope on.
    values_.push_back(Vector(2 * values_.back() - values_[values_.size() - 2]));
    values_.insert(values_.begin(), Vector(2 * values_[0] - values_[1]));
  }

  Vector operator()(double at) const {
    const size_t i = std::min(static_cast<size_t>(std::max(at, 0.0) / pitch_), values_.size() - 4);
    const double t = at / pitch_ - static_cast<double>(i);
    const double s = 1 - t;
    return (s * s * s * values_[i] + (4 - 3 * t * t * (1 + s)) * values_[i + 1] +
            (4 - 3 * s * s * (1 + t)) * values_[i + 2] + t * t * t * values_[i + 3]) /
           6;
  }

 private:
  double pitch_ = 1;
  std::vector<Vector> values_;
};

}  // namespace workcell
