#include "motion/paths/cartesian_path.hpp"

#include <fmt/format.h>

#include "motion/motion_error.hpp"
#include "motion/paths/pose_follower.hpp"
#include "motion/paths/wording.hpp"

namespace workcell {
namespace {

// Misses of the tip, in metres.
constexpr double kSampleMiss = 1e-8;
constexpr double kSplineMiss = 1e-6;
constexpr double kSingularMiss = 3e-5;  ///< in a direction that the arm cannot move in

constexpr double kSameJoints = 1e-9;  ///< rad; a spline cannot pass through two points that are nearer
constexpr int kThoroughSteps = 40;    ///< Newton steps at a pose that may be singular, where they converge slowly
constexpr int kQuickSteps = 12;       ///< elsewhere, where a shorter step along the curve is the cheaper cure

constexpr double kLongestJointStep = 0.08;  // rad; a longer step could jump to another branch
constexpr double kLongestParameterStep = 1.0 / 6;
constexpr size_t kMostSamples = 20000;

struct CurveSample {
  double t = 0;  ///< the curve parameter, from 0 to 1
  VecX q;
};
using CurveSamples = std::vector<CurveSample>;

struct Refinement {
  CurveSamples samples;
  double worstMiss = 0;  ///< before refining
  CurveSample worst;
};

class CurveTracer {
 public:
  CurveTracer(const PlacedArm& arm, InverseKinematics& ik, const PoseCurve& curve)
      : arm_(arm), ik_(ik), curve_(curve), follower_(arm, curve.freeRoll), joints_(arm.robot.chain(arm.tip)) {
    constexpr int kChords = 16;
    for (int i = 0; i < kChords; ++i) {
      size_ += poseError(curve.pose(static_cast<double>(i) / kChords), curve.pose((i + 1.0) / kChords)).norm();
    }
  }

  JointPath trace(const VecX& start) {
    JointPath path{start};
    if (follower_.miss(start, curve_.pose(0)) > 2 * kSingularMiss) {
      throw MotionError(fmt::format("the curve starts at {}, and the tool is not there in the same orientation",
                                    describePoint(curve_.pose(0).p)));
    }
    if (size_ < kSplineMiss) return path;
    if (follower_.singular(start)) {
      setSingular(true);
      CurveSamples samples{{0, start}};
      if (march(samples)) {
        addLeg(samples, path);
        return path;
      }
      setSingular(false);
    }
    traceThroughSingularities(path);
    return path;
  }

 private:
  void setSingular(bool singular) {
    follower_.ignoreWeakest(singular);
    tolerance_ = singular ? kSingularMiss : kSampleMiss;
  }

  void traceThroughSingularities(JointPath& path) {
    constexpr int kMostStops = 8;
    CurveSamples samples{{0, path.start}};
    for (int stops = 0; !march(samples); ++stops) {
      const CurveSample stuck = samples.back();
      addLeg(samples, path);
      samples = stops < kMostStops ? escape(stuck, path) : CurveSamples{};
      if (samples.empty()) explainStuck(stuck);
    }
    addLeg(samples, path);
  }

  /// Steps along the curve, more finely where the joints' path bends. False if it gets stuck before the end.
  bool march(CurveSamples& samples) {
    constexpr double kShortestTravel = 1e-6;   // m or rad; if so short a step fails, the arm is stuck
    constexpr double kShortestStepCap = 1e-3;  // of the parameter, for a tiny curve
    constexpr double kRounding = 1e-9;
    constexpr double kSafety = 0.8;       // aims under the allowed step, so that few are rejected
    constexpr double kLeastGrowth = 0.3;  // these two keep the step size from swinging
    constexpr double kMostGrowth = 1.5;
    const double shortest = std::min(kShortestTravel / size_, kShortestStepCap);
    double step = kLongestParameterStep;
    while (samples.back().t < 1) {
      const double left = 1 - samples.back().t;
      step = left / std::ceil(left / step - kRounding);
      const double used = advance(samples, step >= left ? 1 : samples.back().t + step);
      if (used > 1 && step < shortest) return false;
      if (samples.size() > kMostSamples) return false;
      step = std::min(kLongestParameterStep, step * std::clamp(kSafety / used, kLeastGrowth, kMostGrowth));
    }
    return true;
  }

  /// Tries a step to `t`. Returns its length or bend as a fraction of what is allowed, and adds samples if that is ≤ 1.
  double advance(CurveSamples& samples, double t) {
    constexpr double kMostSag = 0.02;                        // of the chord, which then turns by 0.16 rad
    constexpr double kMostOffCentre = 0.25;                  // leaving full stretch, where q goes as √t, gives 0.21
    constexpr double kHopelessStep = 3 * kLongestJointStep;  // a prediction this long is not worth correcting
    constexpr double kJointNoise = 1e-7;                     // rad; a sag this small is rounding
    const CurveSample& last = samples.back();
    CurveSample next{t, last.q};
    const Pose target = curve_.pose(t);
    follower_.predict(next.q, target);
    if ((next.q - last.q).norm() > kHopelessStep) return kInfinity;
    if (follower_.correct(next.q, target, t == 1 ? kThoroughSteps : kQuickSteps) > tolerance_) return kInfinity;
    const VecX chord = next.q - last.q;
    CurveSample middle{(last.t + t) / 2, last.q + chord / 2};
    if (follower_.correct(middle.q, curve_.pose(middle.t)) > tolerance_) return kInfinity;
    const VecX offset = middle.q - last.q;
    const double sag = (offset - offset.dot(chord.normalized()) * chord.normalized()).norm();
    const double offCentre = (offset - chord / 2).norm();
    const double used = std::max({chord.norm() / kLongestJointStep, sag / (kMostSag * chord.norm() + kJointNoise),
                                  square(offCentre / (kMostOffCentre * chord.norm() + kJointNoise))});
    if (used > 1) return used;
    for (CurveSample* sample : {&middle, &next}) {
      if (const auto broken = describeBrokenLimit(arm_.robot, sample->q, joints_)) explainLimit(*sample, *broken);
      if ((sample->q - samples.back().q).norm() > kSameJoints) {
        samples.push_back(std::move(*sample));
      } else {
        samples.back().t = sample->t;
      }
    }
    return used;
  }

  /// Finds a solution just past a singularity, and adds a self-motion towards it if one is needed. Returns the first
  /// samples after it, or none.
  CurveSamples escape(const CurveSample& stuck, JointPath& path) {
    constexpr double kLookAhead = 1e-4;
    const double ahead = std::min(kLookAhead / size_, (1 - stuck.t) / 2);
    const Pose here = curve_.pose(stuck.t);
    for (const VecX& q : solutionsNear(stuck.q, curve_.pose(stuck.t + ahead))) {
      if ((q - stuck.q).norm() < kLongestJointStep) return {stuck, {stuck.t + ahead, q}};
      VecX beyond = q;
      if (follower_.correct(beyond, curve_.pose(stuck.t + 2 * ahead)) > tolerance_) continue;
      if (auto turn = selfMotion(stuck.q, 2 * q - beyond, here)) {
        path.legs.push_back(std::move(*turn));
        return {{stuck.t, path.end()}, {stuck.t + ahead, q}};
      }
    }
    return {};
  }

  /// Solutions within the limits, nearest first.
  std::vector<VecX> solutionsNear(const VecX& from, const Pose& X_WT) {
    constexpr double kNudge = 0.02;  // rad; moves a start off the singularity, so that Newton steps can leave it
    std::vector<VecX> candidates = ik_.solveAll(arm_.X_WR.inverse() * X_WT, from);
    if (candidates.empty() && !curve_.freeRoll) return candidates;
    candidates.push_back(from);
    for (const int joint : joints_) {
      for (const double nudge : {kNudge, -kNudge})
        candidates.emplace_back(from + nudge * VecX::Unit(from.size(), joint));
    }
    std::vector<VecX> result;
    for (VecX& q : candidates) {
      if (follower_.correct(q, X_WT, kThoroughSteps) <= tolerance_ && !describeBrokenLimit(arm_.robot, q, joints_)) {
        result.push_back(std::move(q));
      }
    }
    std::ranges::stable_sort(result, {}, [&](const VecX& q) { return (q - from).norm(); });
    return result;
  }

  /// A joint motion that leaves the tip at a singular pose, if the two ends are joined by one.
  std::optional<Spline> selfMotion(const VecX& from, VecX to, const Pose& X_WT) {
    constexpr double kStep = 0.03;
    constexpr double kLongestLastStep = 1.5 * kStep;  // so that the last is never tiny
    constexpr double kLeastProgress = kStep / 20;     // with less, the self-motion does not lead to `to`
    constexpr double kCheckTolerance = 1e-6;          // rad; well under what would move the tip by kSingularMiss
    PoseFollower follower = follower_;
    follower.ignoreWeakest(true);
    if (follower.correct(to, X_WT) > kSingularMiss || (to - from).norm() < kSameJoints) return {};
    std::vector<VecX> points{from};
    for (double left = (to - from).norm(); left > kLongestLastStep;) {
      VecX q = points.back() + kStep / left * (to - points.back());
      if (follower.correct(q, X_WT) > kSingularMiss || (to - q).norm() > left - kLeastProgress) return {};
      if (describeBrokenLimit(arm_.robot, q, joints_)) return {};
      left = (to - q).norm();
      points.push_back(std::move(q));
    }
    points.push_back(to);
    Spline turn = Spline::through(points);
    for (const VecX& q : turn.polyline(kCheckTolerance)) {
      if (follower.miss(q, X_WT) > kSingularMiss) return {};
    }
    return turn;
  }

  /// Fits a spline, with more samples wherever it misses the curve.
  void addLeg(CurveSamples samples, JointPath& path) {
    constexpr int kMostRounds = 8;
    if (samples.size() < 2) return;
    for (int round = 1;; ++round) {
      const Refinement finer = refine(samples);
      if (finer.samples.size() > samples.size() && round < kMostRounds && samples.size() < kMostSamples) {
        samples = finer.samples;
        continue;
      }
      if (finer.worstMiss > 2 * kSingularMiss) explainStuck(finer.worst);
      break;
    }
    std::vector<VecX> points;
    for (const CurveSample& sample : samples) points.push_back(sample.q);
    path.legs.push_back(Spline::through(points));
  }

  Refinement refine(const CurveSamples& samples) {
    // The curve parameter is interpolated as one more coordinate, scaled down so as not to change the chord lengths.
    constexpr double kParameterScale = 0x1p-40;
    constexpr double kEarlyProbe = 0.3;  // two probes, as an S-shaped error is zero in the middle
    constexpr double kLateProbe = 0.7;
    constexpr double kMostCorrection = 0.25;  // of the chord; a sample that moves farther would kink the spline
    const auto size = samples[0].q.size();
    std::vector<VecX> points(samples.size(), VecX(size + 1));
    for (size_t i = 0; i < samples.size(); ++i) points[i] << samples[i].q, kParameterScale * samples[i].t;
    const Spline spline = Spline::through(points);
    Refinement finer{{samples[0]}};
    Knot knot;
    for (size_t i = 1; i < samples.size(); ++i) {
      const auto sampleAt = [&](double fraction) {
        spline.evaluate(i - 1, fraction, knot);
        return CurveSample{std::clamp(knot.q[size] / kParameterScale, samples[i - 1].t, samples[i].t),
                           knot.q.head(size)};
      };
      const auto missOf = [&](const CurveSample& sample) { return follower_.miss(sample.q, curve_.pose(sample.t)); };
      if (const double miss = std::max(missOf(sampleAt(kEarlyProbe)), missOf(sampleAt(kLateProbe)));
          miss > kSplineMiss) {
        CurveSample middle = sampleAt(0.5);
        if (miss > finer.worstMiss) std::tie(finer.worstMiss, finer.worst) = std::pair(miss, middle);
        const bool better = follower_.correct(middle.q, curve_.pose(middle.t)) < miss / 2;
        if (better &&
            (middle.q - knot.q.head(size)).norm() < kMostCorrection * (samples[i].q - samples[i - 1].q).norm()) {
          finer.samples.push_back(std::move(middle));
        }
      }
      finer.samples.push_back(samples[i]);
    }
    return finer;
  }

  /// Throws if the goal is out of reach on every branch.
  void requireGoalInReach(const CurveSample& reached) {
    if (curve_.freeRoll) return;
    const IkResult closest = ik_.closest(arm_.X_WR.inverse() * curve_.pose(1), reached.q);
    if (closest.converged) return;
    throw MotionError::unreachable(fmt::format("the goal at {} is {}; the arm gets {}", describePoint(curve_.pose(1).p),
                                               describeMiss(closest), place(reached)))
        .at({reached.q, curve_.pose(1).p});
  }

  std::string place(const CurveSample& sample) const { return describePlace(sample.t, curve_.pose(sample.t).p); }

  [[noreturn]] void explainLimit(const CurveSample& sample, const std::string& broken) const {
    throw MotionError(fmt::format("{} {}", broken, place(sample))).at({sample.q, curve_.pose(sample.t).p});
  }

  [[noreturn]] void explainStuck(const CurveSample& stuck) {
    constexpr int kProbes = 16;
    requireGoalInReach(stuck);
    IkResult worst{.positionError = 0, .rotationError = 0, .converged = true};
    for (int i = 1; i < kProbes && !curve_.freeRoll; ++i) {
      const Pose probe = curve_.pose(std::lerp(stuck.t, 1, static_cast<double>(i) / kProbes));
      IkResult nearest = ik_.closest(arm_.X_WR.inverse() * probe, stuck.q);
      if (!nearest.converged && nearest.positionError >= worst.positionError) worst = std::move(nearest);
    }
    if (worst.converged) {
      throw MotionError(
          fmt::format("the arm meets a singularity {}; start the move with the elbow or wrist the other way",
                      place(stuck)))
          .at({stuck.q, curve_.pose(stuck.t).p});
    }
    throw MotionError::unreachable(fmt::format("the path is {}; the arm gets {}", describeMiss(worst), place(stuck)))
        .at({stuck.q, curve_.pose(stuck.t).p});
  }

  const PlacedArm& arm_;
  InverseKinematics& ik_;
  const PoseCurve& curve_;
  PoseFollower follower_;
  std::vector<int> joints_;
  double size_ = 0;  ///< the curve's length, in metres and radians
  double tolerance_ = kSampleMiss;
};

}  // namespace

JointPath followCurve(const PlacedArm& arm, InverseKinematics& ik, const VecX& start, const PoseCurve& curve) {
  return CurveTracer(arm, ik, curve).trace(start);
}

}  // namespace workcell
