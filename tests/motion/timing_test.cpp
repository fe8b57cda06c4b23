#include <fmt/format.h>

#include "dynamics/inverse_dynamics.hpp"
#include "motion/rig.hpp"
#include "support/allocations.hpp"

namespace workcell {
namespace {

constexpr double kTick = 1e-3;

const MotionLimits kJointLimitsOnly{
    .torqueMargin = 0, .toolAcceleration = kInfinity, .toolAngularAcceleration = kInfinity};

/// What a controller sees of a trajectory, by finite differences.
struct Tick {
  VecX tau;
  double use = 0;  ///< the greatest fraction of any limit
};

std::vector<Tick> ticksOf(const Rig& rig, const Trajectory& trajectory, const MotionLimits& limits) {
  NewtonEulerScratch scratch(rig.robot);
  std::vector<Tick> ticks;
  std::array<VecX, 3> q;
  for (int i = 0; i * kTick < trajectory.duration(); ++i) {
    for (int k = 0; k < 3; ++k) trajectory.sample((i + k - 1) * kTick, q[k]);
    const VecX qd = (q[2] - q[0]) / (2 * kTick);
    Tick& tick = ticks.emplace_back();
    inverseDynamics(rig.robot, scratch, q[1], qd, (q[2] - 2 * q[1] + q[0]) / square(kTick), tick.tau);
    for (const int j : rig.robot.chain(rig.tip)) {
      const Joint& joint = rig.robot.joint(j);
      const double torque = tick.tau[j] + joint.damping * qd[j] + std::copysign(joint.friction, qd[j]);
      tick.use = std::max(
          {tick.use, std::abs(qd[j]) / joint.velocity, std::abs(torque) / (joint.effort * (1 - limits.torqueMargin))});
    }
    const Pose tip = rig.tipPose(q[1]);
    const Vec6 bend = (poseError(tip, rig.tipPose(q[2])) + poseError(tip, rig.tipPose(q[0]))) / square(kTick);
    tick.use = std::max({tick.use, bend.head<3>().norm() / limits.toolAcceleration,
                         bend.tail<3>().norm() / limits.toolAngularAcceleration});
  }
  return ticks;
}

/// Three joint moves and lines, some of them blended.
Trajectory randomRun(const Rig& rig, Random& random, const MotionLimits& limits) {
  for (;;) {
    std::vector<Move> moves(3);
    for (Move& move : moves) {
      move = {.kind = random.index(2) == 0 ? MoveKind::Joint : MoveKind::Line,
              .goal = rig.randomPose(random, 0.8),
              .blend = std::array{0.0, 0.002, 0.03, 0.3}[random.index(4)]};
    }
    const VecX start = rig.randomPose(random, 0.8);
    std::vector<JointPath> paths;
    motionErrorOf([&] {
      for (const Move& move : moves)
        paths.push_back(rig.planner.planPath(paths.empty() ? start : paths.back().end(), move));
    });
    if (paths.size() == moves.size()) return rig.planner.timePaths(rig.robot, paths, moves, limits);
  }
}

/// A wheel about the vertical, with 2 kg·m², 10 N·m and 3 rad/s.
Robot flywheel(double damping = 0, double friction = 0) {
  RobotDescription wheel = bareArm({Vec3::Zero()});
  wheel.links[1].inertia = {1, Vec3::Zero(), 2 * Mat3::Identity()};
  Joint& joint = wheel.links[1].joint;
  joint.velocity = 3;
  joint.effort = 10;
  joint.damping = damping;
  joint.friction = friction;
  return Robot(wheel);
}

double turnTime(const Robot& robot, double angle, MotionLimits limits) {
  const Rig rig(robot, Vec3::Zero());
  limits.smoothing = 0;
  return rig.run(rig.joints({0}), {{.kind = MoveKind::Joint, .goal = rig.joints({angle})}}, limits).duration();
}

TEST(Timing, OneJointMatchesItsAnalyticOptimum) {
  EXPECT_NEAR(turnTime(flywheel(), 1, kJointLimitsOnly) / (2 * std::sqrt(1 / 5.0)), 1, 0.003);
  EXPECT_NEAR(turnTime(flywheel(), 6, kJointLimitsOnly) / (6 / 3.0 + 3 / 5.0), 1, 0.003);
  RobotDescription geared = flywheel().description();
  geared.links[1].joint.rotorInertia = 3;
  EXPECT_NEAR(turnTime(Robot(geared), 1, kJointLimitsOnly) / (2 * std::sqrt(1 / 2.0)), 1, 0.003);
  geared.links[1].joint.acceleration = 0.5;
  EXPECT_NEAR(turnTime(Robot(geared), 1, kJointLimitsOnly) / (2 * std::sqrt(1 / 0.5)), 1, 0.003);
}

/// With τ = 10 (1 − v / 4) on 2 kg·m², the speed is 4 (1 − exp(−t / 0.8)), and braking is its mirror image.
TEST(Timing, OneJointMatchesItsOptimumUnderATorqueCurve) {
  RobotDescription wheel = flywheel().description();
  wheel.links[1].joint.motor.torqueCurve = {{0, 10}, {4, 0}};
  for (const double half : {0.2, 1.0}) {
    const double angle = 2 * 4 * (half - 0.8 * (1 - std::exp(-half / 0.8)));
    EXPECT_NEAR(turnTime(Robot(wheel), angle, kJointLimitsOnly) / (2 * half), 1.005, 0.005);
  }
}

TEST(Timing, LeavesTorqueForDampingAndFriction) {
  const Rig rig(flywheel(4, 2), Vec3::Zero());
  const Trajectory turn =
      rig.run(rig.joints({0}), {{.kind = MoveKind::Joint, .goal = rig.joints({8})}}, kJointLimitsOnly);
  const std::vector<Tick> ticks = ticksOf(rig, turn, kJointLimitsOnly);
  EXPECT_NEAR(std::ranges::max(ticks, {}, &Tick::use).use, 0.99, 0.01);
}

TEST(Timing, NoLimitIsExceededOnRandomPaths) {
  Random random(2);
  for (const char* arm : {"ur3", "ur20", "irb1600", "kr210"}) {
    const Rig rig(arm, "pen");
    for (int i = 0; i < 12; ++i) {
      const MotionLimits limits = i % 2 == 0 ? MotionLimits{} : kJointLimitsOnly;
      const std::vector<Tick> ticks = ticksOf(rig, randomRun(rig, random, limits), limits);
      const double use = std::ranges::max(ticks, {}, &Tick::use).use;
      EXPECT_LE(use, 1) << arm << " " << i;
      EXPECT_GT(use, 0.95) << arm << " " << i;
    }
  }
}

TEST(Timing, SomeLimitIsActiveNearlyAllOfAnUnsmoothedMove) {
  Random random(3);
  double least = 1;
  for (const char* arm : {"ur20", "kr210"}) {
    const Rig rig(arm, "pen");
    for (int i = 0; i < 10; ++i) {
      MotionLimits limits = i % 2 == 0 ? MotionLimits{} : kJointLimitsOnly;
      limits.smoothing = 0;
      const std::vector<Tick> ticks = ticksOf(rig, randomRun(rig, random, limits), limits);
      const auto active = std::ranges::count_if(ticks, [](const Tick& tick) { return tick.use > 0.98; });
      least = std::min(least, static_cast<double>(active) / static_cast<double>(ticks.size()));
    }
  }
  RecordProperty("least_active_permille", static_cast<int>(1000 * least));
  EXPECT_GE(least, 0.95);
}

TEST(Timing, SmoothingLeavesNoStepInTorque) {
  const Rig rig("ur20");
  const auto greatestStep = [&](const MotionLimits& limits) {
    const Move line{.kind = MoveKind::Line, .goal = translation({0.2, 0.4, -0.2}) * rig.tipPose(rig.robot.home())};
    const std::vector<Tick> ticks = ticksOf(rig, rig.run(rig.robot.home(), {line}, limits), limits);
    double step = 0;
    for (size_t i = 1; i < ticks.size(); ++i) step = std::max(step, (ticks[i].tau - ticks[i - 1].tau).norm());
    return step;
  };
  EXPECT_LT(greatestStep({}), greatestStep({.smoothing = 0}) / 30);
}

TEST(Timing, APayloadLengthensTheMoveWhenTorqueBindsAndCanBeTooHeavy) {
  const Rig rig("ur20");
  const Move move{.kind = MoveKind::Joint, .goal = rig.joints({1, -0.6, 0.6})};
  const JointPath path = rig.planner.planPath(rig.robot.home(), move);
  const auto timeWith = [&](double mass) {
    return rig.planner.timePaths(rig.robot.withPayload(rig.tip, {mass}), {&path, 1}, {&move, 1}, kJointLimitsOnly)
        .duration();
  };
  EXPECT_GT(timeWith(10), 1.02 * timeWith(0));
  EXPECT_GT(timeWith(20), 1.02 * timeWith(10));
  EXPECT_THAT(motionErrorOf([&] { timeWith(80); }), HasSubstr("just to carry its load"));
}

TEST(Timing, MeetsASpeedAShareOrADuration) {
  const Rig rig("ur20");
  const VecX start = rig.robot.home();
  const Move line{.kind = MoveKind::Line, .goal = translation({0, 0.4, 0}) * rig.tipPose(start)};
  const double quickest = rig.run(start, {line}).duration();

  Move move = line;
  move.speed = 0.1;
  EXPECT_NEAR(rig.tipVelocity(rig.run(start, {move}), 2).norm(), 0.1, 1e-5);
  move = line;
  move.share = 0.5;
  EXPECT_NEAR(rig.run(start, {move}).duration() - 0.1, 2 * (quickest - 0.1), 0.01);
  move = line;
  for (const double duration : {quickest + 1e-3, 1.3 * quickest, 500.0}) {
    move.duration = duration;
    EXPECT_NEAR(rig.run(start, {move}).duration(), duration, 1e-6);
  }
  move.duration = 0.2;
  EXPECT_THAT(motionErrorOf([&] { rig.run(start, {move}); }),
              HasSubstr(fmt::format("at least {:.3f} s", std::ceil(quickest * 1000) / 1000)));
}

TEST(Timing, SamplesWithoutAllocatingAndHoldsStillOutsideItsTime) {
  const Rig rig("ur3");
  const VecX start = rig.robot.home();
  const Move stay{.kind = MoveKind::Joint, .goal = start, .duration = 0.5};
  const Trajectory trajectory = rig.run(start, {stay, {.kind = MoveKind::Joint, .goal = rig.joints({1})}});
  EXPECT_EQ(trajectory.moveEnds()[0], 0.5);
  VecX q = start;
  const size_t before = allocationCount();
  trajectory.sample(0.8, q);
  EXPECT_EQ(allocationCount(), before);
  EXPECT_NE(q, start);
  for (const double time : {-1.0, 0.4}) {
    trajectory.sample(time, q);
    EXPECT_EQ(q, start);
  }
  trajectory.sample(100, q);
  EXPECT_EQ(q, rig.joints({1}));
}

}  // namespace
}  // namespace workcell
