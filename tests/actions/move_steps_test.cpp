#include "support/robots.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// An arm that hangs high above the floor. Steps start on line 4.
std::string armDoing(const std::string& model, const std::vector<std::string>& steps) {
  return fmt::format("robots: {{arm: {{model: {}, xyz: [0, 0, 4]}}}}\nprograms:\n  arm:\n    - {}\n", model,
                     fmt::join(steps, "\n    - "));
}

double tcpSpeed(const SceneRun& run, size_t row) {
  return (run.vector("arm/tcp/", row + 1) - run.vector("arm/tcp/", row)).norm() / (run.times[row + 1] - run.times[row]);
}

TEST(MoveSteps, TheIrb1600FollowsItsLineOutOfAWristSingularity) {
  const SceneRun run =
      runScene(armDoing("irb1600, tool: vacuum, start: [0, 0, 0, 0, 0, 0]",
                        {"move_l: {to: {xyz: [1.3245, 0, 4.5865], rpy: [0, 90 deg, 0]}, duration: 20}"}));
  ASSERT_THAT(run, Passes());
  const Vec3 start = run.vector("arm/tcp/", 0);
  const Vec3 travel(0.4, 0, -0.6);
  EXPECT_NEAR(run.summary.cycleTime, 20, 0.002);
  EXPECT_LT((run.vector("arm/tcp/") - start - travel).norm(), 1e-4);
  for (size_t row = 0; row < run.times.size(); ++row) {
    ASSERT_LT((run.vector("arm/tcp/", row) - start).cross(travel.normalized()).norm(), 1e-4) << row;
  }
  EXPECT_LT(run.peak("arm/tcp/angle_error"), 1e-4);
}

TEST(MoveSteps, AnArcKeepsItsRadiusAndItsSpeed) {
  const SceneRun run = runScene(armDoing(
      "ur20",
      {"move_c: {via: {frame: arm/tcp, xyz: [0.1, 0.1, 0]}, to: {frame: arm/tcp, xyz: [0.2, 0, 0]}, speed: 0.25}"}));
  ASSERT_THAT(run, Passes());
  const Vec3 centre = (run.vector("arm/tcp/", 0) + run.vector("arm/tcp/")) / 2;
  for (size_t row = 0; row + 1 < run.times.size(); ++row) {
    ASSERT_NEAR((run.vector("arm/tcp/", row) - centre).norm(), 0.1, 1e-4);
    ASSERT_LT(tcpSpeed(run, row), 0.2505);
  }
  EXPECT_NEAR(tcpSpeed(run, run.times.size() / 2), 0.25, 0.0025);
}

TEST(MoveSteps, ABlendRoundsTheCornerWithoutStopping) {
  const auto corner = [](double blend) {
    return runScene(armDoing(
        "ur20", {fmt::format("move_l: {{to: {{frame: arm/tcp, xyz: [0.3, 0, 0]}}, speed: 0.3, blend: {}}}", blend),
                 "move_l: {to: {frame: arm/tcp, xyz: [0, 0.3, 0]}, speed: 0.3}"}));
  };
  const auto speedAtCorner = [](const SceneRun& run) {
    return tcpSpeed(run, static_cast<size_t>(run.summary.steps.at(0).end * kDefaultLogRate));
  };
  const SceneRun sharp = corner(0);
  const SceneRun round = corner(0.08);
  EXPECT_LT(speedAtCorner(sharp), 0.01);
  EXPECT_GT(speedAtCorner(round), 0.2);
  EXPECT_LT(round.summary.cycleTime, sharp.summary.cycleTime);
  EXPECT_LT((round.vector("arm/tcp/") - sharp.vector("arm/tcp/")).norm(), 1e-6);
}

TEST(MoveSteps, AFreeMoveGoesRoundASheetThatStopsAStraightOne) {
  const std::string sheet = "objects.sheet={box: [0.6, 5 mm, 0.6], frame: arm/tcp, xyz: [0, 0.3, 0]}";
  const std::string goal = ": {to: {frame: arm/tcp, xyz: [0, 0.6, 0]}}";
  const SceneRun straight = runScene(armDoing("ur20", {"move_l" + goal}), {sheet});
  EXPECT_THAT(straight, FailsWith("no path", 4, "sheet"));
  EXPECT_EQ(straight.summary.simTime, 0);
  const SceneRun free = runScene(armDoing("ur20", {"move" + goal}), {sheet});
  EXPECT_THAT(free, Passes());
  EXPECT_NEAR((free.vector("arm/tcp/") - free.vector("arm/tcp/", 0)).norm(), 0.6, 1e-6);
}

/// Torques are clamped, so one that was asked for past its limit would show as the limit itself, and as an error.
TEST(MoveSteps, NoLimitIsExceededOnRandomPaths) {
  Random random(1);
  for (const char* model : {"ur3", "ur20", "irb1600", "kr210"}) {
    SCOPED_TRACE(model);
    const Robot robot = builtinRobot(model);
    std::vector<std::string> steps;
    for (int i = 0; i < 8; ++i) {
      const VecX goal = robot.home() + 0.2 * (randomPositions(robot, random) - robot.home());
      steps.push_back(fmt::format("move_j: {{joints: [{}], blend: {}}}", fmt::join(goal, ", "), i % 3 == 0 ? 0 : 0.1));
    }
    const SceneRun run = runScene(armDoing(model, steps),
                                  {"robots.arm.limits={tool_acceleration: 1000, tool_angular_acceleration: 10000}"});
    ASSERT_THAT(run, Passes());
    double nearest = 0;
    for (const JointStatistics& joint : run.summary.robots[0].joints) {
      EXPECT_LT(joint.peakTorque(), joint.torqueLimit) << joint.name;
      EXPECT_LE(joint.peakSpeed, joint.speedLimit) << joint.name;
      nearest = std::max({nearest, joint.peakTorque() / joint.torqueLimit, joint.peakSpeed / joint.speedLimit});
    }
    EXPECT_GT(nearest, 0.95);
    EXPECT_LT(run.summary.robots[0].trackingError, 1e-4);
  }
}

TEST(MoveSteps, AHeavierPartTakesLongerWhereTorqueBinds) {
  const auto liftTime = [](double mass) {
    const SceneRun run = runScene(
        gripScene({"grip: 200", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.3]}}"}),
        {fmt::format("objects.block.mass={}", mass), "robots.arm.limits.torque=[738, 738, 135, 107, 107, 107]"});
    EXPECT_THAT(run, Passes());
    return run.summary.steps.at(1).end - run.summary.steps.at(1).start;
  };
  EXPECT_GT(liftTime(4), 1.1 * liftTime(0.5));
}

}  // namespace
}  // namespace workcell
