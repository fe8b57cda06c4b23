#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(CncTending, MachinesEveryBillet) {
  const SceneRun run(builtinScene("cnc-tending"), 10);
  ASSERT_THAT(run, Passes());
  EXPECT_EQ(run.last("signals/finished/machined"), 3);
  EXPECT_LT(run.peak("cnc/seat_error"), 5e-4);
  const auto use = std::ranges::find(run.summary.figures, "cnc use", &Figure::name);
  ASSERT_NE(use, run.summary.figures.end());
  EXPECT_NEAR(use->value, 100 * 3 * 6 / run.summary.simTime, 1e-6);
}

TEST(CncTending, AHeavyBilletIsCarriedLevelRoundTheMachine) {
  const SceneRun run(builtinScene(
      "cnc-tending", {.settings = {"devices.billets.part.mass=2.8", "duration=15", "expect=[]"}, .seed = 2}));
  ASSERT_THAT(run, Passes());
  for (Eigen::Index row = 0; row < std::ssize(run.times); ++row) {
    if (run["arm/tool/load"][row] == 0) continue;
    const double downward = -std::cos(run["arm/tcp/roll"][row]) * std::cos(run["arm/tcp/pitch"][row]);
    ASSERT_GT(downward, std::cos(10 * kDegree)) << run.times[row];
  }
  EXPECT_GT(run.peak("arm/tool/load"), 2.8 * kGravity);
}

TEST(CncTending, FailsWhenTheDoorClosesOnTheArm) {
  const SceneRun run(builtinScene("cnc-tending", {{"programs.arm.0.repeat.steps.6={wait: 0.1}"}}), 10);
  EXPECT_THAT(run, FailsWith("collision", testing::Gt(0), "cnc/door"));
}

TEST(DualGripperTending, SwapsThePartInOneVisit) {
  const SceneRun run(builtinScene("dual-gripper-tending"), 10);
  ASSERT_THAT(run, Passes());
  EXPECT_EQ(run.last("signals/finished/machined"), 3);
  EXPECT_LT(run.peak("cnc/seat_error"), 5e-4);
  // Twice, each gripper has a part while the arm is in the machine.
  const Eigen::ArrayXi both = (run["arm/load/force"].array() > 1 && run["arm/unload/force"].array() > 1 &&
                               run["arm/unload/tcp/x"].array() > 0.9)
                                  .cast<int>();
  EXPECT_EQ((both.tail(both.size() - 1) > both.head(both.size() - 1)).count(), 2);
}

TEST(MovingPick, TakesEachCartonAtTheBeltsSpeed) {
  for (int seed = 0; seed < 3; ++seed) {
    const SceneRun run(builtinScene("moving-pick", {.seed = seed}));
    ASSERT_THAT(run, Passes()) << seed;
    EXPECT_EQ(run["belt/speed"].minCoeff(), 0.2);
    Eigen::Index row = 0;
    while (run["arm/tool/load"][row] == 0) ++row;
    EXPECT_NEAR((run["arm/tcp/y"][row] - run["arm/tcp/y"][row - 1]) / 0.01, 0.2, 2e-4) << seed;
  }
}

TEST(MovingPick, PlainMovesCanKeepPaceToo) {
  const std::string program = R"(programs.arm=[
    {move: {to: {frame: belt, xyz: [-0.2, 0, 0.3], rpy: [180 deg, 0, 90 deg]}}},
    {wait_for: camera/present},
    {move_l: {to: {frame: cartons/part, xyz: [0, 0, 40.3 mm], rpy: [180 deg, 0, 90 deg]}, track: belt}},
    grip,
    {move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}, track: belt}},
    {place: {at: {frame: table, xyz: [-0.2, -0.3, 0.79]}}}])";
  EXPECT_THAT(SceneRun(builtinScene("moving-pick", {{program, "devices.cartons.count=1"}})), Passes());
}

TEST(RailTending, TheArmStaysOnItsPathWhileTheRailMoves) {
  const SceneRun run(builtinScene("rail-tending"), 10);
  ASSERT_THAT(run, Passes());
  EXPECT_GT(run.peak("rail/travel/qd"), 1);
  EXPECT_LT(run.summary.robots.at(1).trackingError, 1e-4);
}

}  // namespace
}  // namespace workcell
