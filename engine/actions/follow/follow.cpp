#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/disturbance.hpp"
#include "actions/draw/stroke_plan.hpp"
#include "actions/follow/lead_in.hpp"
#include "actions/follow/path_gauge.hpp"
#include "actions/follow/path_solver.hpp"
#include "actions/ink_line.hpp"
#include "control/force_servo.hpp"
#include "kinematics/forward.hpp"
#include "motion/paths/pose_curves.hpp"

namespace workcell {
namespace {

/// Distance over time at a constant speed, which builds up and dies away by a smooth step.
struct SteadyTravel {
  SteadyTravel(double distance, double topSpeed, double acceleration) : length(distance), speed(topSpeed) {
    constexpr double kShortestRamp = 0.1;  // s
    constexpr double kPeakOverMean = 1.5;  // of a smooth step's slope
    ramp = std::min(std::max(kShortestRamp, kPeakOverMean * speed / acceleration), length / speed);
  }

  double duration() const { return length / speed + ramp; }
  bool cruisesAt(double time) const { return time >= ramp && time <= duration() - ramp; }

  double distanceAt(double time) const {
    const auto ramped = [&](double since) {
      return speed * (ramp * smoothStepIntegral(std::clamp(since / ramp, 0.0, 1.0)) + std::max(since - ramp, 0.0));
    };
    return ramped(time) - ramped(time - length / speed);
  }

  double length, speed, ramp;
};

Mat3 startRotationOf(const FollowStep& step, const Pose& X_FT) {
  constexpr double kAtStart = 0.025;
  if (step.rpy) return rotationFromRpy(*step.rpy);
  if ((X_FT.p - step.points[0]).norm() < kAtStart) return X_FT.R;
  return shortestTurn(X_FT.R.col(2), -Vec3::UnitZ()) * X_FT.R;
}

/// Leads the tool along a path by inverse kinematics at each step, since work that is tracked may move in any way.
/// F is the frame of the points, and C the one that carries it: what is tracked, or else the world.
class PathFollower {
 public:
  PathFollower(Actor& actor, const FollowStep& step)
      : actor_(actor),
        cell_(actor.cell()),
        robot_(actor.robot()),
        tool_(robot_.tools.inUse()),
        step_(step),
        tracker_(actor.tracker().frame()),
        X_RW_(actor.planner().snapshot().X_WR.inverse()),
        X_WF_(actor.planner().resolve({.frame = step.frame})),
        X_CF_(carrierPose().inverse() * X_WF_),
        work_(workOf(step.frame)),
        path_(cell_, robot_, step, truePose(),
              startRotationOf(step, X_WF_.inverse() * actor.planner().tcpAt(robot_.servo.setpoint()))),
        X_CF_true_(carrierPose().inverse() * truePose()),
        sink_(step.force.value_or(0) / robot_.spec().tipStiffness()),
        height_(step.force ? sink_ + kHover : 0) {}

  Task run() {
    constexpr double kBrushingForce = 5;  // N; a tip that is led right along a surface rubs on it
    constexpr double kMostForceFactor = 3;
    const Permit permit{Permit::Side::Tool,
                        path_.surfaces(),
                        Permit::Manner::Press,
                        {Vec3::Zero(), kBrushingForce + kMostForceFactor * step_.force.value_or(0)}};
    const Permits::Scope permitted(robot_.permits, permit);
    const LeadIn leadIn = planLeadIn(actor_, step_, path_, X_WF_, height_);
    if (!leadIn.plan.moves.empty()) co_await follow(actor_, leadIn.plan);
    takeOver(leadIn.freeRoll);
    if (step_.force) co_await land();
    co_await travel();
    if (step_.force) co_await lift();
    robot_.pen = {};
  }

 private:
  static constexpr double kHover = 0.002;  // m, over the surface before and after it presses

  Pose carrierPose() const { return tracker_.isActive() ? tracker_.pose() : Pose(); }
  Pose truePose() const { return work_ ? work_->pose() : carrierPose() * X_CF_; }

  /// The true frame, where it is on a body that may go its own way.
  std::optional<BodyFrame> workOf(const Name& frame) const {
    const BodyId body = cell_.frames.body(frame);
    if (robot_.plant.carries(body) || (!cell_.bodies.canMove(body) && tracker_.isActive())) return std::nullopt;
    return BodyFrame(cell_.world, body, cell_.world.pose(body).inverse() * cell_.frames.pose(frame));
  }

  /// In the root's frame, as the setpoint has it.
  Pose goal() const {
    return (tracker_.isActive() ? tracker_.origin() : X_RW_) * X_CF_ * path_.pose(u_) * translation({0, 0, -height_});
  }

  void takeOver(bool freeRoll) {
    if (tracker_.isActive()) tracker_.rebase();
    solver_.emplace(*robot_.spec().robot, tool_.spec.tcp, freeRoll);
    residual_ = goal().inverse() * linkPose(*robot_.spec().robot, robot_.servo.setpoint(), tool_.spec.tcp);
    if (step_.force) servo_.emplace(*step_.force, robot_.spec().tipStiffness(), cell_.step());
    if (!tracker_.isActive()) surfaces_.emplace(cell_, path_.surfaces());
    PlannedPath outline{robot_.name()};
    for (int i = 0; i <= kOutlineChords; ++i)
      outline.points.push_back(truePose() * path_.point(path_.span() * i / kOutlineChords));
    if (tracker_.isActive()) outline.points.clear();  // it would stay behind as the work moves
    actor_.trace().planned.push_back(std::move(outline));
  }

  /// Sends the arm to the present point, with what it missed the start by dying away.
  void steer() {
    constexpr double kFadingTime = 0.2;  // s
    if (tracker_.isActive()) tracker_.rebase();
    faded_ = std::min(faded_ + cell_.step() / kFadingTime, 1.0);
    q_ = robot_.servo.setpoint();
    solver_->step(q_, goal() * interpolate(residual_, {}, smoothStep(faded_)), u_ / path_.span(), tool_.X_WT.p);
    robot_.servo.follow(q_);
    actor_.noteLimit({LimitKind::GivenSpeed});
  }

  void feel() { robot_.pen.force = -robot_.sensors.toolForce().dot(tool_.X_WT.R.col(2)); }

  void press() {
    feel();
    height_ -= servo_->advance(robot_.pen.force);
    if (height_ > -kSearchDepth) return;
    throw RunError(Cause::NoSurface, fmt::format("the tool of '{}' found no surface within {:g} mm of its path",
                                                 robot_.name(), 1000 * kSearchDepth));
  }

  void requireWorkInPlace() const {
    constexpr double kLargestDrift = 0.005;
    if (const auto pushed = surfaces_ ? surfaces_->find(kLargestDrift) : std::nullopt; pushed && step_.force) {
      throw RunError(Cause::Collision, fmt::format("the tool of '{}' pushes '{}' away instead of following it",
                                                   robot_.name(), cell_.bodies[pushed->part].name));
    }
    if (work_ && !cell_.bodies.isPresent(work_->body()))
      throw RunError(Cause::MissingPart,
                     fmt::format("'{}' is gone from under the tool of '{}'", step_.frame.text, robot_.name()));
    const Vec3 point = path_.point(u_);
    if ((truePose() * point - carrierPose() * (X_CF_true_ * point)).norm() < kLargestDrift) return;
    throw RunError(Cause::CannotFollow,
                   fmt::format("'{}' has moved {:g} mm from under the tool of '{}'; {}", step_.frame.text,
                               1000 * kLargestDrift, robot_.name(),
                               tracker_.isActive() ? "it does not move with '" + step_.track.text + "'"
                                                   : "name the link or conveyor that carries it in 'track'"));
  }

  /// Across the path, and with a force only along the surface.
  double pathError() const {
    const Pose X_FT = path_.pose(u_);
    const double near = path_.pitch() / 100;
    const Vec3 along =
        (path_.point(std::min(u_ + near, path_.span())) - path_.point(std::max(u_ - near, 0.0))).normalized();
    Vec3 error = truePose().inverse() * tool_.X_WT.p - X_FT.p;
    if (step_.force) error -= error.dot(X_FT.R.col(2)) * X_FT.R.col(2);
    return (error - error.dot(along) * along).norm();
  }

  BodyId bodyUnderBead() const {
    if (work_ && cell_.bodies.canMove(work_->body())) return work_->body();
    const auto movable =
        std::ranges::find_if(path_.surfaces(), [&](BodyId body) { return cell_.bodies.canMove(body); });
    return movable != path_.surfaces().end() ? *movable : tracker_.isActive() ? tracker_.body() : kFloorBody;
  }

  Task land() {
    robot_.servo.cancelContact(true);
    while (!servo_->hasLanded()) {
      requireWorkInPlace();
      press();
      steer();
      co_await kNextStep;
    }
  }

  Task travel() {
    constexpr double kUsualAcceleration = 4;  // m/s²
    const SteadyTravel law(path_.length(), step_.speed,
                           robot_.spec().limits.toolAcceleration.value_or(kUsualAcceleration));
    const double start = cell_.time();
    PathGauge gauge(actor_.trace(),
                    {robot_.name(), start, start, path_.length(), step_.speed, step_.force.value_or(0)});
    InkLine bead(cell_, actor_.trace(), /*isBead=*/true);
    const BodyId underBead = bodyUnderBead();
    while (true) {
      const double time = cell_.time() - start;
      requireWorkInPlace();
      feel();
      robot_.pen.inkError = pathError();
      gauge.observe(cell_.time(),
                    {law.distanceAt(time), robot_.sensors.tcpSpeed(), robot_.pen.inkError, robot_.pen.force},
                    law.cruisesAt(time - cell_.step()));
      bead.extend(underBead, tool_.X_WT * Vec3(0, 0, -sink_ - kBeadHeight));
      if (time >= law.duration()) break;
      if (step_.force) press();
      u_ = path_.advance(u_, law.distanceAt(time + cell_.step()) - law.distanceAt(time));
      steer();
      co_await kNextStep;
    }
    bead.finish();
    warnIfUneven(gauge.record());
  }

  void warnIfUneven(const PathRecord& record) {
    constexpr double kSteady = 0.05;  // of the speed
    if (!(std::max(record.speed - record.leastSpeed, record.mostSpeed - record.speed) > kSteady * record.speed)) return;
    cell_.warn(actor_.step().where,
               fmt::format("the speed on this path strays by over {:g}% from {:g} mm/s; see the report", 100 * kSteady,
                           1000 * record.speed));
  }

  Task lift() {
    constexpr double kLiftingTime = 0.2;
    const double from = height_;
    for (double progress = 0; progress < 1;) {
      progress = std::min(progress + cell_.step() / kLiftingTime, 1.0);
      height_ = from + (sink_ + kHover) * smoothStep(progress);
      feel();
      steer();
      co_await kNextStep;
    }
    robot_.servo.cancelContact(false);
  }

  static constexpr int kOutlineChords = 300;
  static constexpr double kBeadHeight = 0.0005;  // m, so that it shows above the surface

  Actor& actor_;
  Cell& cell_;
  CellRobot& robot_;
  const Tool& tool_;
  const FollowStep& step_;
  FrameTracker& tracker_;
  Pose X_RW_;  ///< at the start
  Pose X_WF_;  ///< as believed at the start
  Pose X_CF_;
  std::optional<BodyFrame> work_;
  ToolPath path_;
  Pose X_CF_true_;
  double sink_;    ///< of the sprung tip under the force
  double height_;  ///< over the path, back along the tool
  double u_ = 0;
  std::optional<PathSolver> solver_;
  std::optional<ForceServo> servo_;
  std::optional<Disturbance> surfaces_;
  Pose residual_;
  double faded_ = 0;
  VecX q_;
};

}  // namespace

Task actions::followPath(Actor& actor, const FollowStep& step) {
  actor.useTool(step.tool);
  actor.declareTracking(step.track);
  co_await actor.tracker().lockOnto(step.track);
  PathFollower follower(actor, step);
  co_await follower.run();
}

}  // namespace workcell
