#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(Contact, AGripResistsTurningAsEvenPressureDoes) {
  // Two pads of 22 × 37 mm, whose mean radius is 11.5 mm, at 40 N and a friction of 0.8.
  constexpr double kLimit = 2 * 0.8 * 40 * 0.0115;
  const auto turnAt = [](double moment) {
    return runScene(fmt::format(R"(robots:
  arm: {{model: ur20, tool: robotiq-2f85, limits: {{tool_acceleration: 0.1}}}}
objects:
  table: {{box: [0.6, 1, 0.4], xyz: [1.0, 0, 0.2]}}
  bar: {{box: [0.3, 0.03, 0.08], xyz: [1, 0, 0.44], mass: 1}}
programs:
  arm:
    - pick: {{object: bar, force: 40, lift: 0.1, grasp: {{xyz: [{}, 0, 0], rpy: [180 deg, 0, 0]}}}}
)",
                                moment / kGravity))
        .last("arm/tool/slip_angle");
  };
  EXPECT_LT(turnAt(0.9 * kLimit), 0.1 * kDegree);
  EXPECT_GT(turnAt(1.1 * kLimit), 10 * kDegree);
}

const std::string kBarOnALedge = R"(duration: 1
objects:
  ledge: {box: [0.2, 0.2, 0.5], xyz: [-0.1, 0, 0.25]}
  bar: {box: [0.2, 0.05, 0.02], xyz: [0.03, 0, 0.51], mass: 1}
)";

TEST(Contact, APartBalancesByItsOwnCentreOfMass) {
  EXPECT_LT(runScene(kBarOnALedge).last("bar/z"), 0.1);
  EXPECT_NEAR(runScene(kBarOnALedge, {"objects.bar.com=[-0.04, 0, 0]"}).last("bar/z"), 0.51, 1e-5);
  EXPECT_THAT(inputErrorOf([] { sceneFromText(kBarOnALedge, {"objects.bar.com=[-40, 0, 0]"}); }), HasSubstr("outside"));
  EXPECT_THAT(inputErrorOf([] { sceneFromText(kBarOnALedge, {"objects.ledge.velocity=[1, 0, 0]"}); }),
              HasSubstr("'mass'"));
}

TEST(Contact, ABallThatIsPushedRollsToRest) {
  const SceneRun run = runScene(R"(duration: 8
objects:
  ball: {sphere: 0.03, xyz: [0, 0, 0.03], mass: 1, velocity: [0.14, 0, 0]}
)");
  // It slides until it rolls at 5/7 of its speed, over 1.1 mm.
  EXPECT_NEAR(run.last("ball/x"), 0.0011 + 1.4 * square(0.1) / (2 * kDefaultRollingFriction * kGravity), 0.003);
}

TEST(Contact, ARunSaysWhereItsSolverDidNotConverge) {
  const std::string scene = R"(duration: 0.3
objects:
  sheet: {box: [0.4, 0.3, 0.001], xyz: [0, 0, 0.0005], mass: 0.02}
  carton: {box: [0.3, 0.2, 0.2], xyz: [0.02, 0, 0.111], mass: 25}
)";
  EXPECT_THAT(runScene(scene).summary.warnings, testing::IsEmpty());
  const SceneRun starved(sceneFromText(scene, {"physics.iterations=1"}), 1000);
  EXPECT_THAT(starved.summary.warnings, testing::Contains(AllOf(HasSubstr("did not converge"), HasSubstr("'sheet'"))));
  EXPECT_GT(starved.peak("physics/residual"), 1e-3);
}

}  // namespace
}  // namespace workcell
