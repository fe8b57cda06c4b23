#include "support/scenes.hpp"

namespace workcell {
namespace {

constexpr double kCupForce = kPi * 0.02 * 0.02 * 60e3;

/// The cup's face starts on top of a cube.
const std::string kCupOnCube = R"(robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: {model: vacuum, diameter: 40 mm, pressure: 60 kPa}}
objects:
  cube: {box: [0.1, 0.1, 0.1], frame: arm/tcp, xyz: [0, 0, 0.05], rpy: [180 deg, 0, 0], mass: 2}
  table: {box: [0.4, 0.4, 0.05], frame: cube, xyz: [0, 0, -0.075]}
programs:
  arm:
    - grip
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.02]}, speed: 0.01}
    - wait: 1
)";

std::string cubeOfShare(double share) { return fmt::format("objects.cube.mass={}", share * kCupForce / kGravity); }

TEST(Vacuum, HoldsJustUnderItsLimitAndDropsJustOver) {
  const SceneRun under = runScene(kCupOnCube, {cubeOfShare(0.95)});
  ASSERT_THAT(under, Passes());
  EXPECT_NEAR(under.last("cube/z") - under["cube/z"][0], 0.02, 1e-4);
  EXPECT_NEAR(under.last("arm/tool/load"), 0.95 * kCupForce, 0.01);
  EXPECT_THAT(runScene(kCupOnCube, {cubeOfShare(1.05)}),
              FailsWith("part lost", testing::AnyOf(8, 9), "tore off the cup"));
}

TEST(Vacuum, NeitherJumpsNorVibrates) {
  const SceneRun run(sceneFromText(kCupOnCube), 1000);
  EXPECT_LT((run["cube/z"].head(100).array() - run["cube/z"][0]).abs().maxCoeff(), 1e-5);
  const VecX resting = run["cube/z"].tail(500);
  EXPECT_LT(resting.maxCoeff() - resting.minCoeff(), 1e-7);
}

TEST(Vacuum, AViolentMoveThrowsThePartAndTheDefaultPaceDoesNot) {
  const std::string sideways = "programs.arm.2={move_l: {to: {frame: arm/tcp, xyz: [0.3, 0, 0]}}}";
  EXPECT_THAT(runScene(kCupOnCube, {cubeOfShare(0.7), sideways}), Passes());
  EXPECT_THAT(runScene(kCupOnCube, {cubeOfShare(0.7), sideways, "programs.arm.2.move_l.speed=100%"}),
              FailsWith("part lost", testing::_, "shear"));
}

TEST(Vacuum, SealsOnlyOnASurfaceThatIsNearSquareAndWideEnough) {
  for (const std::string setting :
       {"objects.cube.xyz.2=0.056", "objects.cube.xyz.0=0.04", "robots.arm.tool.diameter=0.12"}) {
    const SceneRun run = runScene(kCupOnCube, {setting});
    EXPECT_NEAR(run.last("cube/z"), run["cube/z"][0], 1e-4) << setting;
    EXPECT_THAT(run.summary.warnings, testing::Contains(testing::HasSubstr("took hold of no loose part"))) << setting;
  }
  const SceneRun tilted = runScene(kCupOnCube, {"objects.cube.rpy.0=170 deg", "objects.cube.xyz.2=0.055"});
  EXPECT_EQ(tilted.peak("arm/tool/load"), 0);
}

/// Four cups of 40 mm on the corners of a square of 0.2 m, over a plate.
SceneRun runArray(double cupsOfWeight, std::vector<std::string> settings = {}) {
  settings.insert(settings.begin(),
                  {"robots.arm.tool.cups=[[-0.1, -0.1], [-0.1, 0.1], [0.1, -0.1], [0.1, 0.1]]",
                   "objects.cube.box=[0.3, 0.3, 0.1]", "robots.arm.payload=100", cubeOfShare(cupsOfWeight)});
  return runScene(kCupOnCube, settings);
}

TEST(CupArray, SharesACentredLoadEvenly) {
  const SceneRun under = runArray(3.8);
  ASSERT_THAT(under, Passes());
  EXPECT_EQ(under.last("arm/tool/cups"), 4);
  EXPECT_NEAR(under.last("arm/tool/load"), 0.95 * kCupForce, 0.05);
  EXPECT_THAT(runArray(4.2), FailsWith("part lost", testing::_, "4 of 4 had sealed"));
}

TEST(CupArray, SharesAnOffCentreLoadByTheLawOfTheLever) {
  // Halfway to one pair, that pair bears three quarters. The rims' own moments add a little.
  const SceneRun run = runArray(1, {"objects.cube.com=[0.05, 0, 0]"});
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.last("arm/tool/load"), 0.75 / 2 * kCupForce, 0.015 * kCupForce);
}

TEST(CupArray, CupsOffThePartHoldNothing) {
  const std::vector<std::string> narrow{"objects.cube.box.0=0.1", "objects.cube.xyz.0=0.1"};
  const SceneRun run = runArray(1.9, narrow);
  ASSERT_THAT(run, Passes());
  EXPECT_EQ(run.last("arm/tool/cups"), 2);
  EXPECT_NEAR(run.last("arm/tool/load"), 0.95 * kCupForce, 0.01 * kCupForce);
  EXPECT_THAT(runArray(2.1, narrow), FailsWith("part lost", testing::_, "2 of 4 had sealed"));
}

TEST(CupArray, AGripOnTwoPartsSaysThatItTakesOne) {
  const SceneRun run = runArray(1, {"objects.cube.box.0=0.1", "objects.cube.xyz.0=0.1",
                                    "objects.other={box: [0.1, 0.1, 0.1], mass: 1, frame: cube, xyz: [-0.2, 0.1, 0]}",
                                    "objects.table.box=[0.8, 0.4, 0.05]"});
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.last("cube/z") - run.last("other/z"), 0.02, 1e-3);
  EXPECT_THAT(run.summary.warnings, testing::Contains(testing::HasSubstr("also lie on 'other'")));
}

}  // namespace
}  // namespace workcell
