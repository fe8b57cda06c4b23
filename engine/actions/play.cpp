#include "actions/actions.hpp"
#include "actions/motion_plan.hpp"
#include "dynamics/logged_motion.hpp"

namespace workcell {
namespace {

/// A log's motion from rest to rest. Where the log begins or ends at speed, the arm gets a run-up or a run-out.
class Playback {
 public:
  Playback(const PlayStep& step, const Robot& robot, const VecX& rest)
      : log_(*step.rows), motion_(log_, rest, step.cutoff), rate_(step.rate) {
    constexpr double kShortestPause = 0.2;  // s
    double time = 0;
    for (size_t i = 0; i < log_.pieces.size(); ++i) {
      if (i > 0) time += std::max((first(i) - last(i - 1)) / rate_, kShortestPause);
      starts_.push_back(time);
      time += (last(i) - first(i)) / rate_;
    }
    played_ = time;
    motion_.evaluate(0, first(0), begin_);
    motion_.evaluate(log_.pieces.size() - 1, last(log_.pieces.size() - 1), end_);
    runUp_ = rampTime(robot, begin_.qd);
    runOut_ = rampTime(robot, end_.qd);
  }

  double duration() const { return runUp_ + played_ + runOut_; }

  const VecX& at(double time) {
    time = std::min(time, duration()) - runUp_;
    if (time < 0) return now_.q = begin_.q - rate_ * rampTravel(-time, runUp_) * begin_.qd;
    if (time > played_) return now_.q = end_.q + rate_ * rampTravel(time - played_, runOut_) * end_.qd;
    const auto piece = static_cast<size_t>(std::ranges::upper_bound(starts_, time) - starts_.begin() - 1);
    motion_.evaluate(piece, std::min(first(piece) + rate_ * (time - starts_[piece]), last(piece)), now_);
    const double end = starts_[piece] + (last(piece) - first(piece)) / rate_;
    if (time <= end || piece + 1 == starts_.size()) return now_.q;
    motion_.evaluate(piece + 1, first(piece + 1), next_);
    now_.q += smoothStep((time - end) / (starts_[piece + 1] - end)) * (next_.q - now_.q);
    return now_.q;
  }

 private:
  double first(size_t piece) const { return log_.time[log_.pieces[piece].begin]; }
  double last(size_t piece) const { return log_.time[log_.pieces[piece].end - 1]; }

  double rampTime(const Robot& robot, const VecX& speeds) const {
    constexpr double kToFullSpeed = 0.5;  // s
    constexpr double kUnknownSpeed = 5;   // rad/s or m/s
    double most = 0;
    for (int j = 0; j < robot.dof(); ++j)
      most = std::max(most, rate_ * std::abs(speeds[j]) / std::min(robot.joint(j).velocity, kUnknownSpeed));
    return kToFullSpeed * std::sqrt(most);
  }

  /// The integral of a speed that falls smoothly from 1 to 0 over `ramp`.
  static double rampTravel(double time, double ramp) {
    return time < ramp ? time - ramp * smoothStepIntegral(time / ramp) : time / 2;
  }

  const JointLog& log_;
  LoggedMotion motion_;
  double rate_;
  std::vector<double> starts_;  ///< of each piece, as played
  double played_ = 0;
  double runUp_ = 0;
  double runOut_ = 0;
  JointMotion begin_, end_, now_, next_;
};

}  // namespace

Task actions::play(Actor& actor, const PlayStep& step) {
  constexpr double kStartTolerance = 1e-4;  // rad or m: nearer than this, the difference is faded out as it plays
  constexpr double kFadeTime = 0.2;
  co_await actor.tracker().end();
  Servo& servo = actor.robot().servo;
  Playback playback(step, *actor.robot().spec().robot, servo.setpoint());
  if ((playback.at(0) - servo.setpoint()).cwiseAbs().maxCoeff() > kStartTolerance) {
    MotionPlan plan = planFromHere(actor);
    plan.add(actor.planner(), Move{.goal = playback.at(0)});
    co_await follow(actor, plan);
  }
  const VecX offset = servo.setpoint() - playback.at(0);
  const double interval = actor.cell().step();
  VecX q;
  for (int64_t i = 1; static_cast<double>(i - 1) * interval < playback.duration(); ++i) {
    const double time = static_cast<double>(i) * interval;
    q = playback.at(time) + (1 - smoothStep(std::min(time / kFadeTime, 1.0))) * offset;
    servo.follow(q);
    actor.noteLimit({LimitKind::PlayedMotion});
    co_await kNextStep;
  }
}

}  // namespace workcell
