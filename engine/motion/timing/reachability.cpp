#include "motion/timing/reachability.hpp"

namespace workcell {

template <class Visit>
WORKCELL_INLINE void Reachability::forEachLimit(size_t interval, const Visit& visit) const {
  // u = (x₁ − x₀) / 2Δs
  const double twiceStep = 2 * (points_[interval + 1].s - points_[interval].s);
  if (twiceStep == 0) return;
  const double first = square(slowdown_[interval]);
  const double second = square(slowdown_[interval + 1]);
  for (const LimitRows::Block& it : points_[interval].rows.blocks()) {
    const Quad rise = it.a * (first / twiceStep);
    visit(first * it.b - rise, rise);
  }
  for (const LimitRows::Block& it : points_[interval + 1].rows.blocks()) {
    const Quad rise = it.a * (second / twiceStep);
    visit(Quad{} - rise, second * it.b + rise);
  }
}

Reachability::Reachability(const std::vector<PointLimits>& points, const std::vector<double>& slowdown)
    : points_(points), slowdown_(slowdown), highest_(points.size()) {
  constexpr double kLeastSlowness = 1e-4;  // keeps x finite where the path turns back on itself
  for (size_t i = 1; i + 1 < points.size(); ++i) {
    highest_[i] = 1 / square(std::max(points[i].slowness, kLeastSlowness) * slowdown[i]);
  }
  vectorised([&] {
    for (size_t i = 0; i + 1 < points.size(); ++i) {
      // Where more speed at one end would allow less at the other, the greedy pass could stall. Both get the same cap.
      Quad most{};
      forEachLimit(i, [&](const Quad& start, const Quad& end) {
        most = max(most, ((start.values > 0) & (end.values > 0)) ? (start + end).values : FourDoubles{});
      });
      const double cap = points[i + 1].s == points[i].s ? 0 : 1 / std::max(largest(most), most[3]);
      for (const size_t k : {i, i + 1}) highest_[k] = std::min(highest_[k], cap);
    }
  });
}

Reachability::Bound Reachability::tightest(size_t interval, End end, double x) const {
  return vectorised([&] {
    constexpr double kNegligible = 1e-12;
    // A bound is (1 − other × x) / own. They are compared with the fractions cleared, to save dividing.
    Quad bestOwn{};
    Quad bestOther{};
    forEachLimit(interval, [&](const Quad& onFirst, const Quad& onLast) {
      const FourDoubles own = end == End::First ? onFirst.values : onLast.values;
      const FourDoubles other = end == End::First ? onLast.values : onFirst.values;
      const auto tighter =
          (own >= kNegligible) & (other <= 0) & ((1 - other * x) * bestOwn.values < (1 - bestOther.values * x) * own);
      bestOwn = tighter ? own : bestOwn.values;
      bestOther = tighter ? other : bestOther.values;
    });
    const Quad offsets = Quad::all(1) / bestOwn;
    Bound best;
    for (int lane = 0; lane < Quad::kCount; ++lane) {
      const Bound bound{offsets[lane], -bestOther[lane] * offsets[lane]};
      if (bestOwn[lane] > 0 && bound.at(x) < best.at(x)) best = bound;
    }
    return best;
  });
}

/// The greatest x0 ≤ `start` from which some x1 ≤ `end` can be reached. This linear program in two unknowns is solved
/// by moving down to where the two tightest bounds cross, until none is broken.
double Reachability::greatestStart(size_t interval, double start, double end) const {
  constexpr double kRounding = 1e-12;
  double x0 = std::min(start, tightest(interval, End::First, end).at(end));
  for (size_t round = 0; round <= points_[interval].rows.blocks().size() * 2 * Quad::kCount; ++round) {
    const Bound forward = tightest(interval, End::Last, x0);
    if (forward.at(x0) >= end) break;
    const Bound backward = tightest(interval, End::First, forward.at(x0));
    if (backward.at(forward.at(x0)) >= x0 * (1 - kRounding)) break;
    x0 = backward.at(forward.offset) / (1 - backward.slope * forward.slope);
  }
  return x0;
}

std::vector<double> Reachability::speeds(const std::vector<double>& caps) const {
  std::vector<double> x(highest_.size());
  for (size_t i = x.size() - 1; i-- > 0;) x[i] = greatestStart(i, std::min(highest_[i], square(caps[i])), x[i + 1]);
  for (size_t i = 0; i + 1 < x.size(); ++i) x[i + 1] = std::min(x[i + 1], tightest(i, End::Last, x[i]).at(x[i]));
  for (double& value : x) value = std::sqrt(value);
  return x;
}

}  // namespace workcell
