#include "support/scenes.hpp"

namespace workcell {
namespace {

/// The pen points down, 20 mm over a plate, and is told to go 10 mm into it.
const std::string kPenOverPlate = R"(robots:
  arm: {model: ur3, xyz: [0, 0, 0.5], tool: pen}
objects:
  plate: {box: [0.1, 0.1, 0.02], frame: arm/tcp, xyz: [0, 0, 0.03]}
programs:
  arm:
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, 0.03]}, speed: 0.02}
    - wait: 1.5
)";

TEST(GuardedMove, StopsAtItsForceAndCanLeaveAgain) {
  EXPECT_THAT(runScene(kPenOverPlate), FailsWith("no path", 7, "plate"));
  const std::string guarded = "programs.arm.0.move_l.until_contact=3";
  const SceneRun run = runScene(kPenOverPlate, {guarded});
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.last("arm/tcp/fz"), 3, 0.6);
  EXPECT_NEAR(run.last("arm/wrist/fz"), -run.last("arm/tcp/fz"), 1e-3);
  EXPECT_NEAR(run["arm/tcp/z"][0] - run.last("arm/tcp/z"), 0.02 + 3 / 5000.0, 2e-4);
  EXPECT_THAT(runScene(kPenOverPlate, {guarded, "programs.arm.2={move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.02]}}}"}),
              Passes());
}

TEST(GuardedMove, StopsARigidToolToo) {
  const SceneRun run = runScene(kPenOverPlate, {"robots.arm.tool=null", "programs.arm.0.move_l.until_contact=10"});
  ASSERT_THAT(run, Passes());
  EXPECT_LT(run.last("arm/tcp/fz"), 40);
  EXPECT_NEAR(run["arm/tcp/z"][0] - run.last("arm/tcp/z"), 0.02, 1e-3);
}

TEST(Impedance, PressesLikeASpringInSeriesWithThePensOwn) {
  for (const double stiffness : {300.0, 1500.0}) {
    const SceneRun run = runScene(
        kPenOverPlate,
        {"allow=[[arm, plate]]", fmt::format("robots.arm.controller={{type: impedance, stiffness: {}}}", stiffness)});
    ASSERT_THAT(run, Passes());
    const double force = 0.01 / (1 / stiffness + 1 / 5000.0);
    EXPECT_NEAR(run.last("arm/tcp/fz"), force, 0.01 * force);
    EXPECT_LT(run["arm/tcp/error"].head(90).maxCoeff(), 1e-5) << "in free space it follows its path";
  }
}

}  // namespace
}  // namespace workcell
