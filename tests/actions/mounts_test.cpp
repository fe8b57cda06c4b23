#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

constexpr const char* kTableWithBlock = R"(robots: {table: turntable}
objects:
  block: {box: [0.1, 0.2, 0.1], mount: table/plate, xyz: [0.3, 0, 0.05], mass: 40}
programs: {table: [{move_j: {joints: [90 deg]}}]}
)";

std::string refusalOf(const std::string& text, const std::vector<std::string>& settings) {
  return inputErrorOf([&] { sceneFromText(text, settings); });
}

TEST(Mount, AddsItsInertiaToTheLink) {
  const SceneRun run(sceneFromText(kTableWithBlock), 1000);
  ASSERT_THAT(run, Passes());
  const double inertia = 5.063 + 40 * (0.3 * 0.3 + (0.1 * 0.1 + 0.2 * 0.2) / 12);
  const double acceleration = (run["table/turn/qd"][101] - run["table/turn/qd"][100]) / 0.001;
  EXPECT_GT(acceleration, 1);
  EXPECT_NEAR(run["table/turn/tau"][100], inertia * acceleration, 1e-6);
  EXPECT_LT(run.peak("table/tcp/angle_error"), 1e-9);  // the controller knows of it too
}

TEST(Mount, ObjectsAndDevicesWeighOnTheirJoints) {
  const std::string scene = "duration: 0.5\nrobots: {arm: scara}\n";
  const double bare = runScene(scene).last("arm/slide/tau");
  for (const char* setting :
       {"objects.it={sphere: 0.02, mount: arm/tcp, xyz: [0.05, 0, 0], mass: 2}",
        "devices.it={type: beam, mount: arm/tcp, mass: 2}",
        "devices.it={type: conveyor, size: [0.2, 0.1, 0.02], mount: arm/tcp, xyz: [0, 0, 0.02], mass: 2}"}) {
    const SceneRun run = runScene(scene, {setting});
    ASSERT_THAT(run, Passes()) << setting;
    EXPECT_NEAR(run.last("arm/slide/tau") - bare, -2 * kGravity, 1e-3) << setting;
  }
}

TEST(Mount, SaysWhatIsWrong) {
  EXPECT_THAT(refusalOf(kTableWithBlock, {"objects.block.frame=table"}), HasSubstr("'frame' or 'mount'"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"objects.block.mount=table/plat"}), HasSubstr("did you mean 'plate'"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"objects.block.mount=floor"}), HasSubstr("no robot's link"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"objects.block.mount=block"}), HasSubstr("form a loop"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"robots.table.frame=block"}), HasSubstr("form a loop"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"devices.eye={type: beam, mass: 1}"}), HasSubstr("goes with 'mount'"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"robots.table.passive=[tun]"}), HasSubstr("did you mean 'turn'"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"robots.table.passive=[turn]"}), HasSubstr("needs a robot with arm joints"));
  EXPECT_THAT(refusalOf(kTableWithBlock, {"robots.table.tool={length: 0.1}"}), HasSubstr("'length' and 'mass'"));
  EXPECT_THAT(refusalOf("robots: {arm: {model: scara, passive: [spin]}}",
                        {"programs.arm=[{move: {to: {xyz: [0.4, 0, 0.2]}}}]"}),
              HasSubstr("the passive joint 'spin' moves the TCP"));
}

TEST(PassiveJoint, FallsAgainstItsFrictionAsNewtonSays) {
  const SceneRun run = runScene(R"(duration: 0.2
robots:
  arm: {model: scara, passive: [slide], joint_friction: {slide: 5}, start: {slide: 0.01}}
)");
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.last("arm/slide/qd"), (kGravity - 5 / 1.35) * 0.2, 1e-6);
  EXPECT_EQ(run.peak("arm/slide/tau"), 0);
}

TEST(Rod, HasItsMassAndItsTcpAtTheTip) {
  const std::string scene = "duration: 0.1\nrobots: {arm: scara}\n";
  const SceneRun bare = runScene(scene);
  const SceneRun run = runScene(scene, {"robots.arm.tool={length: 0.2, mass: 1.5}"});
  EXPECT_LT((run.vector("arm/tcp/") - bare.vector("arm/tcp/") - Vec3(0, 0, -0.2)).norm(), 1e-9);
  EXPECT_NEAR(run.last("arm/slide/tau") - bare.last("arm/slide/tau"), -1.5 * kGravity, 1e-6);
}

}  // namespace
}  // namespace workcell
