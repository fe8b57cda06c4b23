#include "dynamics/inverse_dynamics.hpp"
#include "kinematics/jacobian.hpp"
#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

const std::array<std::string, 6> kUrJoints = {"shoulder_pan", "shoulder_lift", "elbow",
                                              "wrist_1",      "wrist_2",       "wrist_3"};
const std::string kQuickDrawing = "programs.arm.0.draw.duration=[8, 8, 8, 8, 8]";

SceneRun wallDrawing(std::vector<std::string> settings) {
  return SceneRun(builtinScene("wall-drawing", {std::move(settings)}), 10);
}

/// From the shape itself: a half circle over a box, with its top at (y, z) = (-0.3878, 1.03611).
double distanceFromArch(const Vec3& tip) {
  const Vec2 p(tip.y() + 0.3878, tip.z() - 1.03611 + 0.05);
  if (p.y() > 0) return std::abs(p.norm() - 0.05);
  return std::min(std::abs(std::abs(p.x()) - 0.05), std::abs(p.y() + 0.05));
}

TEST(WallDrawing, HoldsItsForceAndItsShapeWithTheTorquesOfStatics) {
  const Scene scene = builtinScene("wall-drawing");
  const SceneRun run(scene, 10);
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.summary.simTime, 200, 0.5);
  EXPECT_LT(run["arm/tcp/y"][400], -0.3878 - 0.049) << "the first quarter circle goes towards -y";

  const Robot& robot = *scene.robots[0].robot;
  NewtonEulerScratch scratch(robot);
  BodyPoses poses;
  Jacobian J;
  VecX q(6);
  VecX gravity(6);
  for (size_t row = 10; row < run.times.size(); ++row) {
    ASSERT_LT(distanceFromArch(run.vector("arm/tcp/", row)), 1e-4) << run.times[row];
    ASSERT_NEAR(run["arm/tcp/fx"][row], 5, 0.05) << run.times[row];
    if (std::abs(std::remainder(run.times[row], 40)) < 1) continue;  // a corner
    for (int j = 0; j < 6; ++j) q[j] = run["arm/" + kUrJoints[j] + "/q"][row];
    inverseDynamics(robot, scratch, q, VecX::Zero(6), VecX::Zero(6), gravity);
    forwardKinematics(robot, q, poses);
    linkJacobian(robot, poses, scene.robots[0].tcp, J);
    const VecX statics = gravity - J.topRows<3>().transpose().lazyProduct(run.vector("arm/tcp/f", row));
    for (int j = 0; j < 6; ++j)
      ASSERT_NEAR(run["arm/" + kUrJoints[j] + "/tau"][row], statics[j], 0.02) << run.times[row];
  }
}

TEST(WallDrawing, WithoutFrictionGivesTheComputedTorqueRanges) {
  const SceneRun run = wallDrawing({"objects.wall.friction=0"});
  ASSERT_THAT(run, Passes());
  const std::array<std::array<double, 3>, 5> ranges = {
      {{-2.19, -1.69, 0.01}, {-14.5, -8.6, 0.05}, {-11.81, -11.55, 0.01}, {-0.17, 0.01, 0.01}, {-0.04, 0, 0.005}}};
  for (size_t j = 0; j < ranges.size(); ++j) {
    const VecX tau = run["arm/" + kUrJoints[j] + "/tau"].tail(run.times.size() - 10);
    EXPECT_NEAR(tau.minCoeff(), ranges[j][0], ranges[j][2]) << kUrJoints[j];
    EXPECT_NEAR(tau.maxCoeff(), ranges[j][1], ranges[j][2]) << kUrJoints[j];
    if (j == 0) {
      EXPECT_NEAR(tau.mean(), -1.939, 0.005);
    }
  }
}

TEST(WallDrawing, CopesWithAWallThatIsNotWhereThePlaneIs) {
  const std::string fiveClear = "programs.arm.0.draw.plane.xyz.0=-0.2223";
  for (const auto& [x, rpy] : {std::pair{"-0.2453", "[0, 0, 0]"},
                               {"-0.2493", "[0, 0, 0]"},
                               {"-0.2514", "[0, 1 deg, 0]"},
                               {"-0.2488", "[0, 0, 1 deg]"}}) {
    EXPECT_THAT(
        wallDrawing({fiveClear, std::string("objects.wall.xyz.0=") + x, std::string("objects.wall.rpy=") + rpy}),
        Passes())
        << x;
  }
}

TEST(WallDrawing, TheTorquePartsAddUp) {
  const SceneRun run = wallDrawing({kQuickDrawing, "objects.wall.friction=0"});
  for (const std::string& joint : kUrJoints) {
    const std::string tau = "arm/" + joint + "/tau";
    const VecX sum = run[tau + "_gravity"] + run[tau + "_inertial"] + run[tau + "_coriolis"] + run[tau + "_contact"];
    EXPECT_LT((sum - run[tau]).cwiseAbs().maxCoeff(), 1e-6) << joint;
  }
  EXPECT_NEAR(run["arm/shoulder_pan/tau_contact"][5], -1.939, 0.02);
}

TEST(WallDrawing, FailsWhereThereIsNoWall) {
  EXPECT_THAT(wallDrawing({"objects.wall.xyz.0=-0.4"}), FailsWith("no surface", testing::Gt(0), "found no surface"));
}

TEST(WallDrawing, RefusesTheWrongNumberOfDurations) {
  EXPECT_THAT(inputErrorOf([] { wallDrawing({"programs.arm.0.draw.duration=[1, 2]"}); }),
              AllOf(HasSubstr("wall-drawing.yaml:"), HasSubstr("5 segments")));
}

class InkLength final : public SampleSink {
 public:
  void start(const RunHeader& /*header*/) override {}
  void add(const Sample& sample) override {
    for (const InkSegment& ink : sample.ink) length += (ink.to - ink.from).norm();
  }
  double length = 0;
};

TEST(SvgDrawing, LiftsThePenBetweenStrokes) {
  InkLength ink;
  const SceneOptions twoBars{{"programs.arm.0.draw.path=M 0 0 h 0.05 M 0 0.03 h 0.05", "programs.arm.0.draw.size=null",
                              "programs.arm.0.draw.roll=free"}};
  EXPECT_TRUE(Simulation(builtinScene("svg-drawing", twoBars), {&ink}).run().passed);
  EXPECT_NEAR(ink.length, 0.1, 2e-4);
}

TEST(SvgDrawing, DrawsItsFile) {
  const SceneRun run(builtinScene("svg-drawing"));
  ASSERT_THAT(run, Passes());
  EXPECT_GT(run.summary.drawings.at(0).strokes.size(), 1U);
  EXPECT_LT(run.summary.drawings[0].deviation, 1e-4);
}

}  // namespace
}  // namespace workcell
