#include "motion/timing/path_timing.hpp"

#include <fmt/format.h>

#include "motion/motion_error.hpp"
#include "motion/timing/reachability.hpp"

namespace workcell {
namespace {

// Limits are only known at the points of the grid. Timing aims this far inside them, and is accepted a little nearer.
constexpr double kAimedSlowdown = 1.002;
constexpr double kAcceptedSlowdown = 1.001;

/// The shares of a segment at which the grid has points, but for its start.
std::vector<double> gridShares(const Spline& spline, size_t segment, double spacing) {
  constexpr double kSharpestTurn = 0.04;
  constexpr int kHalvingsAtRest = 7;  // a slow move reaches its speed within a small part of one interval
  const std::vector<Knot>& knots = spline.knots();
  const Knot& a = knots[segment];
  const Knot& b = knots[segment + 1];
  const double h = b.s - a.s;
  if (h == 0) return {1};
  const double turn = std::max((b.dq - a.dq).norm(), h * (b.ddq - a.ddq).norm());
  const double count = std::ceil(std::max(h / spacing, std::min(turn / kSharpestTurn, 64.0)));
  const bool startsAtRest = segment == 0 || knots[segment - 1].s == a.s;
  const bool endsAtRest = segment + 2 == knots.size() || knots[segment + 2].s == b.s;
  std::vector<double> shares;
  for (int i = 1; i <= count; ++i) shares.push_back(i / count);
  for (int i = 0; i < kHalvingsAtRest; ++i) {
    const double near = std::ldexp(0.45 / count, -i);
    if (startsAtRest) shares.push_back(near);
    if (endsAtRest) shares.push_back(1 - near);
  }
  std::ranges::sort(shares);
  return shares;
}

class PathTimer {
 public:
  PathTimer(const PlacedArm& arm, const BlendedPath& path, std::span<const Move> moves, const MotionLimits& limits)
      : moves_(moves), smoothing_(limits.smoothing), paces_(moves.size(), 0) {
    buildGrid(arm, path, limits);
    settle(/*keepDurations=*/false);
    if (std::ranges::none_of(moves, [](const Move& move) { return move.duration.has_value(); })) return;
    requireDurationsPossible();
    settle(/*keepDurations=*/true);
  }

  TimeLaw law() const {
    TimeLaw law(smoothing_);
    for (size_t i = 1; i < points_.size(); ++i) law.add(times_[i] - times_[i - 1], points_[i].s, speeds_[i]);
    return law;
  }

  std::vector<double> moveEnds() const {
    std::vector<double> ends;
    for (const size_t point : lastPoints_) ends.push_back(times_[point] + smoothing_ / 2);
    ends.back() += smoothing_ / 2;
    return ends;
  }

 private:
  struct Request {
    size_t move = 0;
    double slowdown = 1;  ///< by its share
    double progress = 1;  ///< per unit of s, of the measure that a duration spreads evenly
  };

  void buildGrid(const PlacedArm& arm, const BlendedPath& path, const MotionLimits& limits) {
    constexpr double kWidestSpacing = 0.015;
    constexpr double kLeastIntervals = 60;
    constexpr double kMostIntervals = 20000;
    const Spline& spline = path.spline;
    const double spacing =
        std::clamp(kWidestSpacing, spline.length() / kMostIntervals, spline.length() / kLeastIntervals);
    PathLimits pathLimits(arm, limits);
    size_t move = 0;
    try {
      addPoint(pathLimits.at(spline.knots()[0]), move);
      Knot knot;
      for (size_t segment = 0; segment + 1 < spline.knots().size(); ++segment) {
        while (move + 1 < moves_.size() && spline.knots()[segment].s >= path.moveEnds[move]) ++move;
        for (const double share : gridShares(spline, segment, spacing)) {
          spline.evaluate(segment, share, knot);
          addPoint(pathLimits.at(knot), move);
        }
      }
    } catch (const MotionError& error) {
      throw MotionError(error.what(), move);
    }
  }

  void addPoint(PointLimits point, size_t index) {
    constexpr double kTurnLever = 0.1;  // m: a radian of the tool's turning counts as this much travel
    const Move& move = moves_[index];
    const bool cartesian = move.kind == MoveKind::Line || move.kind == MoveKind::Arc;
    // A speed that was asked for is met, not kept inside of.
    if (move.speed) {
      point.slowness = std::max(point.slowness, point.toolRate * move.share / (*move.speed * kAimedSlowdown));
    }
    requests_.push_back({index, 1 / move.share, cartesian ? std::hypot(point.toolRate, kTurnLever * point.turnRate) : 1});
    slowdown_.push_back(kAimedSlowdown / move.share);
    lastPoints_.resize(index + 1, points_.size());
    lastPoints_[index] = points_.size();
    points_.push_back(std::move(point));
  }

  /// Smoothing carries speed into slow places, so the result is checked, and slowed where it breaks a limit.
  void settle(bool keepDurations) {
    constexpr int kMostRounds = 100;
    for (int round = 0; round < kMostRounds; ++round) {
      const Reachability reachability(points_, slowdown_);
      if (keepDurations) {
        meetDurations(reachability);
      } else {
        solve(reachability);
      }
      if (!slowWhereBroken(/*extra=*/1 + 0.0005 * round * round)) return;
    }
    throw MotionError("no timing of this path keeps within the robot's limits");
  }

  void solve(const Reachability& reachability) {
    std::vector<double> caps;
    for (const Request& request : requests_) caps.push_back(1 / (paces_[request.move] * request.progress));
    speeds_ = reachability.speeds(caps);
    times_.assign(points_.size(), 0);
    for (size_t i = 1; i < points_.size(); ++i) {
      // At a corner the arm waits for the moving average to come to rest.
      const double step = points_[i].s - points_[i - 1].s;
      times_[i] = times_[i - 1] + (step == 0 ? smoothing_ : 2 * step / (speeds_[i - 1] + speeds_[i]));
    }
  }

  std::vector<double> moveTimes() const {
    std::vector<double> times = moveEnds();
    for (size_t i = times.size(); i-- > 1;) times[i] -= times[i - 1];
    return times;
  }

  void requireDurationsPossible() const {
    const std::vector<double> shortest = moveTimes();
    for (size_t i = 0; i < moves_.size(); ++i) {
      if (moves_[i].duration.value_or(kInfinity) >= shortest[i]) continue;
      throw MotionError(fmt::format("a duration of {:g} s is too short: the move takes at least {:.3f} s",
                                    *moves_[i].duration, std::ceil(shortest[i] * 1000) / 1000),
                        i);
    }
  }

  /// For each move, the progress made at points for which `counts` holds.
  template <class Counts>
  std::vector<double> progressWhere(Counts counts) const {
    std::vector<double> sums(moves_.size(), 0);
    for (size_t i = 1; i < points_.size(); ++i) {
      const double step = points_[i].s - points_[i - 1].s;
      if (counts(i - 1) || counts(i)) sums[requests_[i].move] += step * requests_[i].progress;
    }
    return sums;
  }

  /// Newton's method on each move's pace, from the slow side: time grows with pace by the progress made at the cap.
  void meetDurations(const Reachability& reachability) {
    constexpr int kMostRounds = 60;
    constexpr double kPrecision = 1e-7;
    const std::vector<double> whole = progressWhere([](size_t) { return true; });
    for (size_t i = 0; i < moves_.size(); ++i) paces_[i] = moves_[i].duration.value_or(0) / std::max(whole[i], 1e-12);
    for (int round = 0; round < kMostRounds; ++round) {
      solve(reachability);
      const std::vector<double> times = moveTimes();
      const std::vector<double> capped = progressWhere(
          [&](size_t i) { return speeds_[i] * paces_[requests_[i].move] * requests_[i].progress > 1 - 1e-9; });
      bool met = true;
      for (size_t i = 0; i < moves_.size(); ++i) {
        const double excess = times[i] - moves_[i].duration.value_or(times[i]);
        if (std::abs(excess) < kPrecision || (excess > 0 && capped[i] == 0)) continue;
        met = false;
        paces_[i] = std::clamp(paces_[i] - excess / capped[i], 0.7 * paces_[i], 1.2 * paces_[i]);
      }
      if (met) return;
    }
  }

  /// How many times slower the motion would have to be at this state.
  double neededSlowdown(const TimeLaw::State& state) const {
    const auto next = std::ranges::upper_bound(points_.begin() + 1, points_.end() - 1, state.s, {}, &PointLimits::s);
    const PointLimits& before = *(next - 1);
    const double share = std::clamp((state.s - before.s) / (next->s - before.s), 0.0, 1.0);
    const auto between = [&](double a, double b) { return a + share * (b - a); };
    const double x = square(state.speed);
    double worst = x * square(between(before.slowness, next->slowness));
    for (size_t i = 0; i < before.rows.size(); ++i) {
      const LimitRow& a = before.rows[i];
      const LimitRow& b = next->rows[i];
      worst = std::max(worst, between(a.a, b.a) * state.acceleration + between(a.b, b.b) * x);
    }
    const auto index = next - points_.begin();
    return std::sqrt(worst) * std::min(requests_[index - 1].slowdown, requests_[index].slowdown) * kAcceptedSlowdown;
  }

  /// The times at which the smoothed motion passes each point, and at which its acceleration has a kink.
  std::vector<double> timesToCheck(const TimeLaw& smoothed) const {
    std::vector<double> result;
    for (size_t i = 1; i + 1 < points_.size(); ++i) {
      double early = times_[i];
      double late = times_[i] + smoothing_;
      result.insert(result.end(), {early, late});
      for (int halving = 0; halving < 12; ++halving) {
        const double middle = (early + late) / 2;
        (smoothed.at(middle).s < points_[i].s ? early : late) = middle;
      }
      result.push_back(early);
    }
    return result;
  }

  bool slowWhereBroken(double extra) {
    if (smoothing_ == 0) return false;
    const TimeLaw smoothed = law();
    std::vector<double> factors(points_.size(), 1);
    bool broken = false;
    for (const double time : timesToCheck(smoothed)) {
      const double needed = neededSlowdown(smoothed.at(time));
      if (needed <= 1) continue;
      broken = true;
      const auto first = std::ranges::upper_bound(times_.begin() + 1, times_.end(), time - smoothing_) - 1;
      for (size_t i = first - times_.begin(); i < points_.size() && (i == 0 || times_[i - 1] < time); ++i) {
        factors[i] = std::max(factors[i], needed * extra * kAcceptedSlowdown);
      }
    }
    for (size_t i = 0; i < points_.size(); ++i) slowdown_[i] *= factors[i];
    return broken;
  }

  std::span<const Move> moves_;
  double smoothing_;
  std::vector<double> paces_;       ///< of each move: the least time for a unit of progress
  std::vector<size_t> lastPoints_;  ///< of each move

  // For each point of the grid.
  std::vector<PointLimits> points_;
  std::vector<Request> requests_;
  std::vector<double> slowdown_;
  std::vector<double> speeds_;
  std::vector<double> times_;
};

}  // namespace

void appendTimed(const PlacedArm& arm, BlendedPath path, std::span<const Move> moves, const MotionLimits& limits,
                 Trajectory& trajectory) {
  const PathTimer timer(arm, path, moves, limits);
  trajectory.append(std::move(path.spline), timer.law(), timer.moveEnds());
}

}  // namespace workcell
