#include "motion/timing/path_timing.hpp"

#include <fmt/format.h>

#include <utility>

#include "motion/motion_error.hpp"
#include "motion/timing/grid.hpp"
#include "motion/timing/reachability.hpp"

namespace workcell {
namespace {

/// A little nearer to the limits than kAimedSlowdown.
constexpr double kAcceptedSlowdown = 1.001;

constexpr int kRoundsForSpeed = 3;

/// The slowdown that would put a state between two points exactly on its tightest limit: under 1 if it is within all.
double limitUse(const PointLimits& before, const PointLimits& after, const TimeLaw::State& state) {
  const double fraction = after.s > before.s ? std::clamp((state.s - before.s) / (after.s - before.s), 0.0, 1.0) : 0;
  const double x = square(state.speed);
  const double worst = vectorised([&] {
    Quad most = Quad::all(x * square(before.slowness + fraction * (after.slowness - before.slowness)));
    for (size_t i = 0; i < before.rows.blocks().size(); ++i) {
      const LimitRows::Block& from = before.rows.blocks()[i];
      const LimitRows::Block& to = after.rows.blocks()[i];
      most = max(
          most, (from.a + fraction * (to.a - from.a)) * state.acceleration + (from.b + fraction * (to.b - from.b)) * x);
    }
    return std::max(largest(most), most[3]);
  });
  return std::sqrt(worst);
}

/// Finds s(t) for a path q(s):
/// 1. PathLimits gives the limits at each point of a grid, and Reachability the greatest speeds ṡ within them.
/// 2. s̈ is constant between points, so an interval takes Δt = 2 Δs / (ṡ₀ + ṡ₁).
/// 3. Where torque falls with speed, the limits are made again for the speeds that were found, a few times over.
/// 4. The grid is refined once, where a limit is left unused.
/// 5. TimeLaw smooths the result. Where that breaks a limit, the points there are slowed and the speeds found again.
/// A slowdown k stretches time: speeds fall by k, and accelerations by k².
class PathTimer {
 public:
  PathTimer(const PlacedArm& arm, const BlendedPath& path, std::span<const Move> moves, const MotionLimits& limits)
      : moves_(moves), smoothing_(limits.smoothing), leastTimes_(moves.size(), 0) {
    PathLimits pathLimits(arm, limits, moves);
    const Grid coarse = coarseGrid(path.spline);
    for (int round = 0; round < (pathLimits.dependsOnSpeed() ? kRoundsForSpeed : 1); ++round) {
      layOut(coarse, path, pathLimits);
      solve(Reachability(points_, slowdown_));
    }
    layOut(splitGrid(coarse, splitsWhereSlack()), path, pathLimits);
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

  /// The moving average lags by half of its time, and takes the other half at the end.
  std::vector<Trajectory::Phase> phases() const {
    std::vector<Trajectory::Phase> phases{{smoothing_ / 2, {LimitKind::Smoothing}}};
    for (size_t i = 0; i + 1 < points_.size(); ++i) {
      if (const ActiveLimit limit = tightestLimit(i); limit != phases.back().limit) phases.push_back({0, limit});
      phases.back().end = times_[i + 1] + smoothing_ / 2;
    }
    if (smoothing_ > 0) phases.push_back({times_.back() + smoothing_, {LimitKind::Smoothing}});
    return phases;
  }

 private:
  struct Request {
    size_t move = 0;
    double slowdown = 1;  ///< 1 / Move::share
    double progress = 1;  ///< what a duration spreads evenly, per unit of s: the tool's travel, or s itself
  };

  /// On the interval that begins at this point.
  ActiveLimit tightestLimit(size_t first) const {
    const Move& move = moves_[requests_[first + 1].move];
    if (points_[first + 1].s == points_[first].s) return {LimitKind::Smoothing};
    if (move.duration) return {LimitKind::Duration};
    const double acceleration = (speeds_[first + 1] - speeds_[first]) / (times_[first + 1] - times_[first]);
    ActiveLimit tightest;
    double most = -kInfinity;
    const auto consider = [&](double use, ActiveLimit limit) {
      if (use > most) std::tie(most, tightest) = std::pair(use, limit);
    };
    for (const size_t i : {first, first + 1}) {
      const double x = square(speeds_[i]);
      const double scale = square(slowdown_[i]);
      consider(scale * x * square(points_[i].slowness), points_[i].speedLimit);
      for (const auto& [a, b, limits] : points_[i].rows.blocks()) {
        const Quad uses = scale * (a * acceleration + b * x);
        for (int lane = 0; lane < Quad::kCount; ++lane) consider(uses[lane], limits[lane]);
      }
    }
    // Under a share, the robot is at none of its own limits.
    const bool stated = tightest.kind == LimitKind::ApproachSpeed || tightest.kind == LimitKind::GivenAcceleration;
    return move.share.value_or(1) < 1 && !stated ? ActiveLimit{LimitKind::GivenSpeed} : tightest;
  }

  /// ṡ at this place in the solution for those points; infinite if there is none yet.
  double speedAt(const std::vector<PointLimits>& solved, double s) const {
    if (solved.empty()) return kInfinity;
    const auto next = std::ranges::upper_bound(solved.begin() + 1, solved.end() - 1, s, {}, &PointLimits::s);
    const auto i = next - solved.begin();
    const double step = next->s - solved[i - 1].s;
    const double fraction = step > 0 ? std::clamp((s - solved[i - 1].s) / step, 0.0, 1.0) : 0;
    return std::sqrt(std::lerp(square(speeds_[i - 1]), square(speeds_[i]), fraction));
  }

  void layOut(const Grid& grid, const BlendedPath& path, PathLimits& pathLimits) {
    const std::vector<PointLimits> solved = std::exchange(points_, {});
    requests_.clear();
    slowdown_.clear();
    lastPoints_.clear();
    size_t move = 0;
    Knot knot;
    try {
      for (const auto& [segment, fraction] : grid) {
        while (move + 1 < moves_.size() && path.spline.knots()[segment].s >= path.moveEnds[move]) ++move;
        path.spline.evaluate(segment, fraction, knot);
        addPoint(pathLimits.at(knot, moves_[move], speedAt(solved, knot.s)), move);
      }
    } catch (const MotionError& error) {
      throw error.inMove(move);
    }
  }

  /// Into how many parts to cut each interval. s̈ is constant on one, so where limits change quickly, one end of it
  /// stays under them and time is lost.
  std::vector<int> splitsWhereSlack() const {
    constexpr double kMostSlack = 0.005;  // the fraction of a limit that may go unused
    constexpr double kMostSplits = 8;
    std::vector<int> splits(points_.size() - 1, 1);
    for (size_t i = 0; i < splits.size(); ++i) {
      if (points_[i + 1].s == points_[i].s) continue;
      const double acceleration = (speeds_[i + 1] - speeds_[i]) / (times_[i + 1] - times_[i]);
      const auto slack = [&](size_t k) {
        return 1 - slowdown_[k] * limitUse(points_[k], points_[k], {points_[k].s, speeds_[k], acceleration});
      };
      splits[i] =
          static_cast<int>(std::clamp(std::ceil(std::max(slack(i), slack(i + 1)) / kMostSlack), 1.0, kMostSplits));
    }
    return splits;
  }

  void addPoint(PointLimits point, size_t index) {
    constexpr double kTurnLever = 0.05;  // m: a radian of the tool's turning counts as this much travel
    const Move& move = moves_[index];
    const bool cartesian = move.kind == MoveKind::Line || move.kind == MoveKind::Arc;
    const double share = move.share.value_or(1);
    requests_.push_back({index, 1 / share, cartesian ? std::max(point.toolRate, kTurnLever * point.turnRate) : 1});
    slowdown_.push_back(kAimedSlowdown / share);
    lastPoints_.resize(index + 1, points_.size());
    lastPoints_[index] = points_.size();
    points_.push_back(std::move(point));
  }

  /// Smoothing carries speed into slow places, so the result is checked, and slowed where it breaks a limit.
  void settle(bool keepDurations) {
    constexpr double kExtraSlowdown = 0.0005;  // grows with the square of the round, so that stubborn places end too
    constexpr int kMostRounds = 100;
    for (int round = 0; round < kMostRounds; ++round) {
      const Reachability reachability(points_, slowdown_);
      if (keepDurations) {
        meetDurations(reachability);
      } else {
        solve(reachability);
      }
      if (!slowWhereBroken(/*extra=*/1 + kExtraSlowdown * round * round)) return;
    }
    throw MotionError("no timing of this path keeps within the robot's limits");
  }

  void solve(const Reachability& reachability) {
    std::vector<double> caps;
    for (const Request& request : requests_) caps.push_back(1 / (leastTimes_[request.move] * request.progress));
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
                        MotionError::Kind::TooFast, i);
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

  /// A move with a duration has its speed capped at 1 / T. Newton's method finds that least time T, from the slow side:
  /// d(time) / dT is the progress made while at the cap.
  void meetDurations(const Reachability& reachability) {
    constexpr int kMostRounds = 60;
    constexpr double kPrecision = 1e-7;
    constexpr double kNoProgress = 1e-12;  // avoids dividing by zero
    constexpr double kAtCap = 1 - 1e-9;    // allows for rounding
    constexpr double kLeastFactor = 0.7;   // these two bound a round's step, as the slope holds only nearby
    constexpr double kMostFactor = 1.2;
    const std::vector<double> whole = progressWhere([](size_t) { return true; });
    for (size_t i = 0; i < moves_.size(); ++i)
      leastTimes_[i] = moves_[i].duration.value_or(0) / std::max(whole[i], kNoProgress);
    for (int round = 0; round < kMostRounds; ++round) {
      solve(reachability);
      const std::vector<double> times = moveTimes();
      const std::vector<double> capped = progressWhere(
          [&](size_t i) { return speeds_[i] * leastTimes_[requests_[i].move] * requests_[i].progress > kAtCap; });
      bool met = true;
      for (size_t i = 0; i < moves_.size(); ++i) {
        const double excess = times[i] - moves_[i].duration.value_or(times[i]);
        if (std::abs(excess) < kPrecision || (excess > 0 && capped[i] == 0)) continue;
        met = false;
        leastTimes_[i] = std::clamp(leastTimes_[i] - excess / capped[i], kLeastFactor * leastTimes_[i],
                                    kMostFactor * leastTimes_[i]);
      }
      if (met) return;
    }
  }

  /// How many times slower the motion would have to be at this state.
  double neededSlowdown(const TimeLaw::State& state) const {
    const auto next = std::ranges::upper_bound(points_.begin() + 1, points_.end() - 1, state.s, {}, &PointLimits::s);
    const auto index = next - points_.begin();
    return limitUse(*(next - 1), *next, state) * std::min(requests_[index - 1].slowdown, requests_[index].slowdown) *
           kAcceptedSlowdown;
  }

  /// The times at which the smoothed motion passes each point, and at which its acceleration has a kink.
  std::vector<double> timesToCheck(const TimeLaw& smoothed) const {
    constexpr double kPrecision = 0.005;  // of the smoothing time
    std::vector<double> result;
    for (size_t i = 1; i + 1 < points_.size(); ++i) {
      double early = times_[i];
      double late = times_[i] + smoothing_;
      result.insert(result.end(), {early, late});
      // Newton's method, within a bracket that is halved where it would leave it.
      double time = (early + late) / 2;
      for (double step = smoothing_; std::abs(step) > kPrecision * smoothing_; time += step) {
        const TimeLaw::State state = smoothed.at(time);
        (state.s < points_[i].s ? early : late) = time;
        step = (points_[i].s - state.s) / state.speed;
        if (!(time + step >= early && time + step <= late && std::abs(step) <= (late - early) / 2))
          step = (early + late) / 2 - time;
      }
      result.push_back(time);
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
  std::vector<double> leastTimes_;  ///< of each move: the least time for a unit of progress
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
  trajectory.append(std::move(path.spline), timer.law(), timer.moveEnds(), timer.phases());
}

}  // namespace workcell
