#include "support/scenes.hpp"

namespace workcell {
namespace {

const std::string kSwing = R"(robots:
  arm: {model: ur20, xyz: [0, 0, 1], tool: robotiq-2f85}
programs:
  arm:
    - move_j: {joints: [1.5, -0.8, -1.2, -0.5, 0.5, 0], speed: 70%}
    - wait: 2
)";

SceneRun swingWith(const std::string& controller, std::vector<std::string> settings = {}) {
  settings.push_back("robots.arm.controller=" + controller);
  SceneRun run = runScene(kSwing, settings);
  EXPECT_THAT(run, Passes()) << controller;
  return run;
}

double worstError(const SceneRun& run) { return run.summary.robots[0].trackingError; }
double finalError(const SceneRun& run) { return run.last("arm/tcp/error"); }

TEST(ComputedTorque, FollowsToRoundingWithAnExactModel) {
  EXPECT_LT(worstError(swingWith("computed_torque")), 1e-6);
  EXPECT_LT(worstError(swingWith("computed_torque", {"physics.step=4 ms"})), 1e-5);
  const std::vector<std::string> drives = {"robots.arm.rotor_inertia=1", "robots.arm.joint_friction=5",
                                           "robots.arm.joint_damping=10"};
  const double known = worstError(swingWith("computed_torque", drives));
  EXPECT_LT(known, 1e-5);
  EXPECT_GT(worstError(swingWith("{knows_friction: false}", drives)), 10 * known);
}

TEST(ComputedTorque, LogsThePublishedHoldingTorque) {
  const Scene scene =
      sceneFromText("duration: 0.5\nrobots: {arm: {model: ur20, xyz: [0, 0, 1], start: [0, 0, 0, 0, 0, 0]}}");
  const double gravity[] = {0, -306.25266, -81.55254, 0, 0, 0};
  const SceneRun run(scene);
  for (int i = 0; i < 6; ++i) {
    EXPECT_LT((run["arm/" + scene.robots[0].robot->joint(i).name + "/tau"].array() - gravity[i]).abs().maxCoeff(),
              0.01);
  }
}

TEST(ComputedTorque, HoldsAPartWithTheTorqueThatItsWeightAsks) {
  for (const char* knows : {"true", "false"}) {
    Simulation simulation(
        sceneFromText(gripScene({"grip: 150", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}", "wait: 1"}),
                      {"objects.block.mass=3", std::string("robots.arm.controller.knows_payload=") + knows}));
    ASSERT_TRUE(simulation.run().passed) << knows;
    const CellRobot& arm = *simulation.robots()[0];
    const Robot& bare = *arm.spec().robot;
    const Pose X_TO = arm.sensors.tcpPose().inverse() * simulation.cell().frames.pose({"block"});
    const Robot loaded = bare.withPayload(arm.spec().tcp, {3, X_TO.p});
    NewtonEulerScratch scratch(loaded);
    VecX gravity;
    inverseDynamics(loaded, scratch, arm.sensors.state().q, VecX::Zero(bare.dof()), VecX::Zero(bare.dof()), gravity);
    EXPECT_LT((arm.plant.articulation().appliedTorque() - gravity).head(6).cwiseAbs().maxCoeff(), 0.01) << knows;
    EXPECT_LT(arm.servo.trackingError(), 1e-6) << knows;
  }
}

TEST(ComputedTorque, RemovesTheSteadyErrorOfAWrongModel) {
  EXPECT_LT(finalError(swingWith("{model_error: 20%}")), 1e-8);
  // The sag is a fifth of gravity over the bandwidth squared, so half the bandwidth sags four times as far.
  const double sag = finalError(swingWith("{model_error: 20%, integral: false, bandwidth: 100}"));
  EXPECT_GT(sag, 1e-4);
  EXPECT_NEAR(finalError(swingWith("{model_error: 20%, integral: false, bandwidth: 50}")) / sag, 4, 0.05);
}

TEST(Pid, LagsWhereComputedTorqueDoesNotAndThenSettles) {
  const SceneRun pid = swingWith("{type: pid, bandwidth: 40}");
  EXPECT_GT(worstError(pid), 1e-3);
  EXPECT_GT(worstError(pid), 3 * worstError(swingWith("{bandwidth: 40, model_error: 10%}")));
  EXPECT_LT(finalError(pid), 1e-5);
}

TEST(Pid, SagsWithoutGravityCompensationUntilItsIntegralTakesOver) {
  EXPECT_LT(finalError(swingWith("{type: pid, integral: false}")), 1e-6);
  EXPECT_GT(finalError(swingWith("{type: pid, integral: false, gravity_compensation: false}")), 1e-3);
  EXPECT_LT(finalError(swingWith("{type: pid, gravity_compensation: false}")), 1e-5);
}

}  // namespace
}  // namespace workcell
