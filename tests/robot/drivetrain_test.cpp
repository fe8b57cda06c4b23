#include "support/errors.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

/// A UR20 with a drive-train file.
class Drivetrain : public testing::Test {
 protected:
  Scene sceneWith(const std::string& joints, const std::string& steps, std::vector<std::string> settings = {}) const {
    folder.write("drive.yaml", "format: 1\njoints: " + joints);
    return parseScene(
        "robots: {arm: {model: ur20, xyz: [0, 0, 2], drivetrain: drive.yaml}}\nprograms: {arm: " + steps + "}",
        folder / "scene.yaml", {std::move(settings)});
  }

  std::string errorOf(const std::string& joints) const {
    return inputErrorOf([&] { sceneWith(joints, "[wait: 1]"); });
  }

  ScratchFolder folder;
};

TEST_F(Drivetrain, TheMotorOfACoupledWristLoadsBothJoints) {
  const std::string drive =
      "{wrist_3: {gear_ratio: 50, coupling: {joint: wrist_2, friction: 4, damping: 10, rotor_inertia: 1}}}";
  const std::string start = "robots.arm.start=[0, -1, 1, 0, 0, 0]";
  const SceneRun alone(sceneWith(drive, "[move_j: {joints: {wrist_2: 1}, joint_speed: 0.5}]", {start}));
  ASSERT_THAT(alone, Passes());
  EXPECT_LT(alone.summary.robots[0].trackingError, 1e-5);
  for (const char* joint : {"wrist_2", "wrist_3"})
    EXPECT_NEAR(alone[fmt::format("arm/{}/tau_friction", joint)][100], 4 + 10 * 0.5, 1e-3) << joint;
  EXPECT_NEAR(alone["arm/wrist_3/tau"][100], 9, 0.01);
  EXPECT_NEAR(alone.summary.sizing[0].joints[5].motor->peakSpeed, 25, 0.1);

  // Against each other, they leave that motor standing.
  const SceneRun both(sceneWith(drive, "[move_j: {joints: {wrist_2: 1, wrist_3: -1}, joint_speed: 0.5}]", {start}));
  EXPECT_LT(both.summary.sizing[0].joints[5].motor->peakSpeed, 0.05);
  EXPECT_NEAR(both.summary.sizing[0].energy.friction, 0, 0.01);
}

TEST_F(Drivetrain, NoMoveLeavesItsTorqueCurveAndEachUsesIt) {
  Random random(1);
  for (const char* curve : {"[[0, 600], [0.8, 600], [2, 150]]",
                            "[[0, 700], [0.5, 700], [0.7, 450], [1.2, 330], [2, 300]]", "[[0, 700], [2.2, 0]]"}) {
    std::string steps;
    for (int i = 0; i < 4; ++i) {
      // One by one, because compilers evaluate arguments in different orders.
      const double elbow = random.uniform(0.3, 1.5);
      const double lift = random.uniform(-2, -0.8);
      const double pan = (i % 2 == 0 ? 1 : -1) * random.uniform(0.3, 2);
      steps += fmt::format("move_j: {{joints: [{}, {}, {}, -1, -1, 0], speed: 100%, blend: {}}},", pan, lift, elbow,
                           i % 2 * 0.2);
    }
    const Scene scene = sceneWith(
        fmt::format(
            "{{shoulder_pan: &a {{friction: 30, damping: 20, rotor_inertia: 4, torque_curve: {}}}, shoulder_lift: *a}}",
            curve),
        "[" + steps + "]");
    const SceneRun run(scene, 1000);
    ASSERT_THAT(run, Passes()) << curve;
    EXPECT_LT(run.summary.robots[0].trackingError, 1e-4) << curve;
    for (const int j : {0, 1}) {
      const Joint& joint = scene.robots[0].robot->joint(j);
      const auto tau = run["arm/" + joint.name + "/tau"];
      const auto qd = run["arm/" + joint.name + "/qd"];
      double use = 0;
      for (int i = 0; i < tau.size(); ++i) use = std::max(use, std::abs(tau[i]) / joint.motor.peakTorque(qd[i]));
      EXPECT_THAT(use, AllOf(testing::Gt(j == 0 ? 0.85 : 0), testing::Lt(0.91))) << curve << j;
      EXPECT_NEAR(run.summary.sizing[0].joints[j].curveUse, use, 1e-9);
    }
  }
}

TEST_F(Drivetrain, AMotorsFiguresFollowFromItsGear) {
  const SceneRun run(sceneWith("{shoulder_pan: {friction: 100, gear_ratio: 50, efficiency: 80%, rated_torque: 60}}",
                               "[move_j: {joints: {shoulder_pan: 1}, joint_speed: 0.2, joint_acceleration: 0.5}]"));
  const RobotSizing& sizing = run.summary.sizing[0];
  EXPECT_NEAR(sizing.joints[0].motor->peakSpeed, 10, 0.01);
  EXPECT_NEAR(sizing.joints[0].motor->peakTorque, run.summary.robots[0].joints[0].peakTorque() / 40, 1e-9);
  EXPECT_NEAR(sizing.energy.friction, 100, 0.1);
  EXPECT_NEAR(sizing.energy.drawn, 125, 0.2);
  EXPECT_THAT(run.summary.warnings, testing::ElementsAre(HasSubstr("would overheat")));
}

TEST_F(Drivetrain, AFaultInItsFileIsNamed) {
  EXPECT_THAT(errorOf("{elbo: {}}"), AllOf(HasSubstr("drive.yaml:2:10"), HasSubstr("did you mean 'elbow'?")));
  EXPECT_THAT(errorOf("{elbow: {frction: 1}}"), HasSubstr("did you mean 'friction'?"));
  EXPECT_THAT(errorOf("{elbow: {friction: -1}}"), HasSubstr("cannot be negative"));
  EXPECT_THAT(errorOf("{elbow: {efficiency: 80}}"), HasSubstr("at most 1"));
  EXPECT_THAT(errorOf("{elbow: {torque_curve: [[2, 9], [1, 9]]}}"), HasSubstr("must rise"));
  EXPECT_THAT(errorOf("{elbow: {coupling: {joint: wrist_1}}}"), HasSubstr("no joint before this one"));
  EXPECT_THAT(errorOf("{elbow: {motor: {rated_torque: 1}}}"), HasSubstr("'gear_ratio'"));
}

TEST_F(Drivetrain, ATypicalOneIsAnEstimateAndNeedsRealLimits) {
  const SceneRun run = runScene("duration: 0.01\nrobots: {arm: {model: ur20, xyz: [0, 0, 1], drivetrain: typical}}");
  EXPECT_THAT(run.summary.estimatesOf(run.summary.robots[0]), HasSubstr("typical drive train"));
  const auto errorWith = [&](const std::string& limits, const std::string& more = "") {
    std::string table = "dh: standard\nlinks:\n";
    for (int i = 0; i < 3; ++i) table += "  - {a: 0.4, d: 0.1, alpha: 0, mass: 3" + limits + "}\n";
    folder.write("arm.dh.yaml", table);
    return inputErrorOf([&] {
      parseScene("robots: {arm: {model: arm.dh.yaml, drivetrain: typical" + more + "}}", folder / "scene.yaml");
    });
  };
  EXPECT_THAT(errorWith(""), HasSubstr("has no torque limit"));
  EXPECT_THAT(errorWith(", effort: 1000, velocity: 2"), HasSubstr("1000 N·m on every joint looks like a placeholder"));
  EXPECT_EQ(errorWith(", effort: 1000, velocity: 2", ", limits: {torque: 50}"), "(no error)");
}

TEST(Sizing, TorquesAddUpAndEnergyBalances) {
  const SceneRun run(builtinScene("pick-and-place", {{"robots.arm.drivetrain=typical", "objects.block.mass=2"}}));
  ASSERT_THAT(run, Passes());
  for (const JointSizing& joint : run.summary.sizing[0].joints) {
    const std::string tau = "arm/" + joint.name + "/tau";
    VecX left = run[tau];
    for (const char* part : {"_gravity", "_inertial", "_coriolis", "_contact", "_friction", "_rotor"})
      left -= run[tau + part];
    EXPECT_LT(left.norm(), 0.01 * run[tau].norm()) << tau;
    EXPECT_LT((left - run[tau + "_other"]).cwiseAbs().maxCoeff(), 1e-5) << tau;
  }
  const EnergyBalance& energy = run.summary.sizing[0].energy;
  EXPECT_GT(energy.friction, 50);
  EXPECT_LT(std::abs(energy.other()), 0.002 * energy.drawn);
}

TEST(Sizing, TheFootBearsTheWeightAndTheTorquesOfTheFirstJoints) {
  const Scene scene = sceneFromText(
      "robots: {arm: {model: ur20, xyz: [0, 0, 1], start: [0, 0, 0, 0, 0, 0]}}\n"
      "programs: {arm: [wait: 0.1, move_j: {joints: {shoulder_pan: 1}}]}");
  const SceneRun run(scene);
  EXPECT_NEAR(run["arm/foot/fz"][0], -kGravity * scene.robots[0].robot->mass(), 1e-6);
  EXPECT_NEAR(std::abs(run["arm/foot/ty"][0]), 306.25, 0.5);
  EXPECT_LT((run["arm/foot/tz"] + run["arm/shoulder_pan/tau"]).cwiseAbs().maxCoeff(), 1e-6);
  EXPECT_NEAR(run.summary.sizing[0].foot->turningMoment / run.summary.robots[0].joints[0].peakTorque(), 1, 0.01);
}

}  // namespace
}  // namespace workcell
