#include "support/allocations.hpp"
#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

const std::string kFallingBall = "duration: 0.3\nobjects:\n  ball: {sphere: 0.1, xyz: [0, 0, 1], mass: 1}\n";

TEST(Simulation, LastsItsDurationAndLogsAtItsRate) {
  const SceneRun run(sceneFromText(kFallingBall), 50);
  EXPECT_THAT(run, Passes());
  ASSERT_EQ(run.times.size(), 16);
  for (size_t i = 0; i < run.times.size(); ++i) {
    const double t = 0.02 * static_cast<double>(i);
    EXPECT_NEAR(run.times[i], t, 1e-12);
    EXPECT_NEAR(run.vector("ball/", i).z(), 1 - kGravity * t * (t + 0.001) / 2, 1e-12);
  }
}

TEST(Simulation, StatisticsCoverEveryStepWhateverTheLogRate) {
  const Scene scene = sceneFromText("robots: {arm: ur3}\nprograms: {arm: [move_j: {joints: [1, -1, -1, -1, 1, -1]}]}");
  const VecX torques = SceneRun(scene, 1000)["arm/" + scene.robots[0].robot->joint(1).name + "/tau"];
  const JointStatistics joint = SceneRun(scene, 2).summary.robots[0].joints[1];
  EXPECT_EQ(joint.minTorque, torques.minCoeff());
  EXPECT_EQ(joint.maxTorque, torques.maxCoeff());
  EXPECT_NEAR(joint.meanTorque, torques.mean(), 1e-9);
  EXPECT_NEAR(joint.rmsTorque, std::sqrt(torques.cwiseAbs2().mean()), 1e-9);
}

TEST(Simulation, AStepDoesNotAllocateWhileAPartIsCarried) {
  Simulation simulation(sceneFromText(gripScene({"grip: 60", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.2]}}",
                                                 "move_l: {to: {frame: arm/tcp, xyz: [0.005, 0, 0]}, duration: 3}"})));
  while (simulation.steps().size() < 3) ASSERT_TRUE(simulation.step());
  for (int i = 0; i < 10; ++i) simulation.step();
  const size_t before = allocationCount();
  for (int i = 0; i < 2000; ++i) simulation.step();
  EXPECT_EQ(allocationCount(), before);
  EXPECT_TRUE(simulation.robots()[0]->payload.part());
}

TEST(Simulation, AnInterruptedRunFails) {
  Simulation simulation(sceneFromText(kFallingBall));
  simulation.step();
  simulation.interrupt("stopped by hand");
  EXPECT_FALSE(simulation.step());
  EXPECT_FALSE(simulation.summary().passed);
  EXPECT_EQ(simulation.summary().failure.value().message, "stopped by hand");
}

TEST(Simulation, WarnsOfPartsThatStartInsideOthersAndDoesNotThrowThem) {
  const SceneRun run = runScene(kFallingBall, {"objects.ball.xyz.2=0.09"});
  EXPECT_THAT(run.summary.warnings, testing::ElementsAre(HasSubstr("'ball' starts 10.0 mm inside 'floor'")));
  EXPECT_LT(run.peak("ball/z"), 0.101);
}

TEST(Expectations, EachKindPassesWhenTrueAndFailsWhenNot) {
  const std::string scene = R"(duration: 0.6
objects:
  bin: {asset: bin}
  block: {box: [0.1, 0.1, 0.1], xyz: [0, 0, 0.2], mass: 1}
  outsider: {box: [0.1, 0.1, 0.1], xyz: [1, 0, 0.05], mass: 1}
expect:
  - )";
  const std::pair<const char*, const char*> kTrueAndFalse[] = {
      {"{object: block, at: {xyz: [0, 0, 0.0909]}, within: 1 mm}",
       "{object: block, at: {xyz: [0, 0, 0.0911]}, within: 1 mm}"},
      {"{object: block, at: {xyz: [0, 0, 0.09], rpy: [0, 0, 0]}}",
       "{object: block, at: {xyz: [0, 0, 0.09], rpy: [0, 0, 1]}}"},
      {"{object: block, resting_on: bin}", "{object: block, resting_on: floor}"},
      {"{object: block, inside: bin}", "{object: outsider, inside: bin}"},
      {"{signal: block/z, between: [89 mm, 91 mm], from: 0.3}", "{signal: block/z, between: [89 mm, 91 mm]}"},
      {"{signal: block/z, between: [0.15, 1], to: 0.09}", "{signal: block/z, between: [0, 1], from: 5}"},
  };
  for (const auto& [met, unmet] : kTrueAndFalse) {
    EXPECT_THAT(runScene(scene + met), Passes()) << met;
    EXPECT_THAT(runScene(scene + unmet), FailsWith("expectation", 7, "expected")) << unmet;
  }
  EXPECT_THAT(inputErrorOf([&] { runScene(scene + "{signal: block/zz, between: [0, 1]}"); }),
              AllOf(HasSubstr("scene.yaml:7:"), HasSubstr("did you mean 'block/z'")));
}

TEST(Expectations, ACycleTimeIsThatOfThePrograms) {
  const std::string scene = gripScene({"wait: 0.6"}) + "duration: 1\n";
  EXPECT_THAT(runScene(scene, {"expect=[{cycle_time: {max: 0.601}}]"}), Passes());
  EXPECT_THAT(runScene(scene, {"expect=[{cycle_time: {max: 0.59}}]"}),
              FailsWith("expectation", testing::_, "expected"));
}

TEST(Expectations, AHeldPartIsNotResting) {
  EXPECT_THAT(runScene(gripScene({"grip: 60"}), {"expect=[{object: block, resting_on: table}]"}),
              FailsWith("expectation", testing::_, "block resting on table"));
}

}  // namespace
}  // namespace workcell
