#include "motion/timing/reachability.hpp"

namespace workcell {

Reachability::Reachability(const std::vector<PointLimits>& points, const std::vector<double>& slowdown)
    : intervals_(points.size() - 1), highest_(points.size()) {
  constexpr double kLeastSlowness = 1e-4;  // keeps x finite where the path turns back on itself
  for (size_t i = 1; i + 1 < points.size(); ++i) {
    highest_[i] = 1 / square(std::max(points[i].slowness, kLeastSlowness) * slowdown[i]);
  }
  for (size_t i = 0; i < intervals_.size(); ++i) {
    const double twiceStep = 2 * (points[i + 1].s - points[i].s);
    if (twiceStep == 0) {
      highest_[i] = highest_[i + 1] = 0;
      continue;
    }
    intervals_[i].onStart.reserve(points[i].rows.size());
    intervals_[i].onEnd.reserve(points[i].rows.size());
    // u = (x1 - x0) / 2Δs
    const double first = square(slowdown[i]);
    const double second = square(slowdown[i + 1]);
    for (const auto& [a, b, limit] : points[i].rows) constrain(i, first * (b - a / twiceStep), first * a / twiceStep);
    for (const auto& [a, b, limit] : points[i + 1].rows)
      constrain(i, -second * a / twiceStep, second * (b + a / twiceStep));
  }
}

/// start × x0 + end × x1 ≤ 1
void Reachability::constrain(size_t interval, double start, double end) {
  constexpr double kNegligible = 1e-12;
  if (std::max(start, end) < kNegligible) return;
  if (start > 0 && end > 0) {
    // More speed at one end would allow less at the other, so the greedy pass could stall. Both get the same cap.
    for (const size_t i : {interval, interval + 1}) highest_[i] = std::min(highest_[i], 1 / (start + end));
  } else if (start > 0) {
    intervals_[interval].onStart.push_back({1 / start, -end / start});
  } else {
    intervals_[interval].onEnd.push_back({1 / end, -start / end});
  }
}

Reachability::Bound Reachability::tightest(const std::vector<Bound>& bounds, double x) {
  Bound best;
  double least = kInfinity;
  for (const Bound& bound : bounds) {
    if (const double value = bound.at(x); value < least) {
      least = value;
      best = bound;
    }
  }
  return best;
}

/// The greatest x0 ≤ `start` from which some x1 ≤ `end` can be reached. This linear program in two unknowns is solved
/// by moving down to where the two tightest bounds cross, until none is broken.
double Reachability::greatestStart(const Interval& interval, double start, double end) {
  constexpr double kRounding = 1e-12;
  double x0 = std::min(start, tightest(interval.onStart, end).at(end));
  for (size_t round = 0; round <= interval.onStart.size() + interval.onEnd.size(); ++round) {
    const Bound forward = tightest(interval.onEnd, x0);
    if (forward.at(x0) >= end) break;
    const Bound backward = tightest(interval.onStart, forward.at(x0));
    if (backward.at(forward.at(x0)) >= x0 * (1 - kRounding)) break;
    x0 = backward.at(forward.offset) / (1 - backward.slope * forward.slope);
  }
  return x0;
}

std::vector<double> Reachability::speeds(const std::vector<double>& caps) const {
  std::vector<double> x(highest_.size());
  for (size_t i = intervals_.size(); i-- > 0;) {
    x[i] = greatestStart(intervals_[i], std::min(highest_[i], square(caps[i])), x[i + 1]);
  }
  for (size_t i = 0; i < intervals_.size(); ++i) {
    x[i + 1] = std::min(x[i + 1], tightest(intervals_[i].onEnd, x[i]).at(x[i]));
  }
  for (double& value : x) value = std::sqrt(value);
  return x;
}

}  // namespace workcell
