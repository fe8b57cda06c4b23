#include <nlohmann/json.hpp>

#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

const std::string kLiftBlock = "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}";

TEST(Failures, ATargetOutOfReach) {
  for (const std::string move : {"move", "move_j", "move_l"}) {
    const SceneRun run = runScene(gripScene({"wait: 0.1", move + ": {to: {frame: arm/tcp, xyz: [0, 0, -3]}}"}));
    EXPECT_THAT(run, FailsWith("out of reach", 9, "reach"));
    EXPECT_NEAR(run.summary.simTime, 0.1, 1e-9);
  }
}

TEST(Failures, TheArmIsHitUnlessThatPairIsAllowed) {
  const std::string scene = gripScene({"wait: 1"});
  const std::string ball = "objects.ball={sphere: 0.03, frame: arm/tcp, xyz: [0.02, 0, -1], mass: 0.05}";
  EXPECT_THAT(runScene(scene, {ball}), FailsWith("collision", 8, "hit 'ball'"));
  EXPECT_THAT(runScene(scene, {ball, "allow=[[arm, \"ba*\"]]"}), Passes());
}

TEST(Failures, TheLoadIsHit) {
  // The ball falls past the gripper, on to the end of a long bar.
  const SceneRun run = runScene(
      gripScene({"grip: 100", kLiftBlock, "wait: 3"}),
      {"objects.block.box.0=0.6", "objects.ball={sphere: 0.02, frame: block, xyz: [0.28, 0, 20], mass: 0.01}"});
  EXPECT_THAT(run, FailsWith("collision", 10, "'block', held by 'arm', hit 'ball'"));
}

TEST(Failures, TwoArmsMeet) {
  const SceneRun run = runScene(R"(robots:
  a: {model: ur3, xyz: [0, 0, 1], start: [-1, -180 deg, 0, 0, 0, 0]}
  b: {model: ur3, xyz: [0.8, 0.22, 1], rpy: [0, 0, 180 deg], start: [-1, -180 deg, 0, 0, 0, 0]}
programs:
  a: [move_j: {joints: [1, -180 deg, 0, 0, 0, 0]}]
  b: [move_j: {joints: [1, -180 deg, 0, 0, 0, 0]}]
)");
  EXPECT_THAT(run, FailsWith("collision", 5, "hit 'b/"));
}

TEST(Failures, AViolentMoveThrowsThePart) {
  const std::string scene = gripScene({"grip: 20", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.5]}}", "wait: 0.2"});
  EXPECT_THAT(runScene(scene, {"objects.block.mass=2", "robots.arm.limits.tool_acceleration=2"}), Passes());
  EXPECT_THAT(runScene(scene, {"objects.block.mass=2.8", "robots.arm.limits.tool_acceleration=50"}),
              FailsWith("part lost", 9, "'arm' lost 'block'"));
}

TEST(Failures, TheArmIsTooWeakAndItsLoggedTorqueIsTheClampedOne) {
  const SceneRun run = runScene("duration: 2\nrobots:\n  arm: {model: ur20, xyz: [0, 0, 2], start: [0, 0, 0, 0, 0, 0]}",
                                {"robots.arm.limits.torque=[738, 250, 433, 107, 107, 107]"});
  EXPECT_THAT(run, FailsWith("torque limit", 3, "at its limit of 250 N·m"));
  EXPECT_EQ(run.summary.robots[0].joints[1].peakTorque(), 250);
}

TEST(Failures, ThePhysicsDiverges) {
  const SceneRun run = runScene(R"(duration: 2
robots:
  arm: {model: ur3, xyz: [0, 0, 2], limits: {torque: 1e9}, controller: {bandwidth: 1e5, model_error: 10%, max_error: 99}}
)");
  EXPECT_THAT(run, FailsWith("diverged", testing::_, "lower controller bandwidth"));
}

TEST(Failures, AFailedRunExitsWithOneAndStillWritesEverything) {
  const ScratchFolder folder;
  const Path scene = folder.write("far.yaml", gripScene({"wait: 0.25", "move_j: {to: {xyz: [5, 0, 1]}}"}));
  const ProcessResult result = runWorkcell({"run", scene, "--out", folder / "out"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out + result.err, AllOf(HasSubstr("at 0.250 s, line 9"), HasSubstr("reach")));
  const auto summary = nlohmann::json::parse(readText(folder / "out/summary.json"));
  EXPECT_EQ(summary["passed"], false);
  EXPECT_EQ(summary["failure"]["line"], 9);
  EXPECT_EQ(summary["failure"]["time"], 0.25);
  EXPECT_EQ(std::ranges::count(readText(folder / "out/log.csv"), '\n'), 27);
}

TEST(Failures, BadInputExitsWithTwoAndNamesThePlaceAndTheNearestKey) {
  const ScratchFolder folder;
  const ProcessResult result = runWorkcell({"run", folder.write("typo.yaml", gripScene({"grip: {froce: 60}"}))});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, AllOf(HasSubstr("typo.yaml:8:14:"), HasSubstr("did you mean 'force'")));
}

TEST(Failures, AMotorTooWeakForAPickBlamesThePick) {
  const SceneRun run = runScene(R"(robots:
  arm: {model: ur20, xyz: [0, 0, 0.4], tool: robotiq-2f85, limits: {torque: {shoulder_lift: 260}}}
objects:
  table: {box: [0.1, 0.1, 0.5], xyz: [1.6, 0, 0.25]}
  block: {box: [55 mm, 55 mm, 150 mm], xyz: [1.6, 0, 0.575], mass: 0.05}
programs:
  arm:
    - pick: {object: block, from: side, approach: 0.4}
    - wait: 1
)");
  EXPECT_THAT(run, FailsWith("torque limit", 8, "cannot pick: shoulder_lift needs"));
}

TEST(Failures, TheCauseDoesNotDependOnNames) {
  const SceneRun run = runScene(R"(robots:
  arm: {model: ur20, xyz: [0, 0, 0.5]}
objects:
  breach: {box: [0.3, 0.3, 0.3], xyz: [1, 0, 0.5]}
programs:
  arm:
    - move: {to: {frame: breach, rpy: [180 deg, 0, 0]}}
)");
  EXPECT_THAT(run, FailsWith("no path", 7, "would hit breach"));
}

TEST(Failures, AProgramThatADurationCutsOffHasNoCycleTime) {
  const SceneRun run = runScene(gripScene({"wait: 5"}) + "duration: 0.1\nexpect:\n  - {cycle_time: {max: 2}}\n");
  EXPECT_THAT(run, FailsWith("expectation", 11, "the programs did not end"));
  EXPECT_TRUE(std::isnan(run.summary.cycleTime));
  EXPECT_THAT(run.summary.warnings, testing::Contains(testing::HasSubstr("still at this step")));
}

TEST(Failures, AnEndlessLoopListsOnlySoManySteps) {
  const SceneRun run =
      runScene(gripScene({"repeat: {steps: [repeat: {times: 500, steps: [set: a]}, wait: 1 ms]}"}) + "duration: 0.3\n");
  EXPECT_THAT(run, Passes());
  EXPECT_EQ(run.summary.steps.size(), 100'000);
}

}  // namespace
}  // namespace workcell
