#include "gui/driven_app.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(TeleopWindow, KeysDriveAndJogAndTheTaughtStepsReplay) {
  const ScratchFolder folder;
  folder.write(
      "cell.yaml",
      "physics: {step: 2 ms}\nrobots:\n  robot: {model: librarian}\nprograms:\n  robot:\n    - wait: 0.1  # first\n");
  DrivenApp ui(folder, {"gui", "cell.yaml"});
  ui.waitFor("verdict", "Passed");
  ui.press("End");
  ui.waitFor("time", 0.1, 1e-6);
  ui.press("k");
  ui.waitFor("teleop", "live");
  EXPECT_TRUE(ui.shows("@key/W") && ui.shows("@key/O") && ui.shows("@key/V")) << "the key map is on screen";

  const auto start = [&](const std::string& name) { return std::pair(name, ui.number(name)); };
  const auto moves = [&](const std::pair<std::string, double>& from, double by) {
    return [&ui, from, by] { return std::abs(ui.number(from.first) - from.second) > by; };
  };
  ui.hold("w", [&] { return ui.number("base/speed") > 0.2; });
  ui.hold("a", moves(start("base/yaw"), 0.1));
  ui.waitFor("base/speed", 0, 0);
  ui.waitFor("taught", 1, 0);
  ui.hold("r", moves(start("q/joint1"), 0.1));
  ui.waitFor("taught", 2, 0);
  ui.hold("x", moves(start("q/left_pad_joint"), 0.005));
  ui.waitFor("taught", 3, 0);
  ui.press("space");
  ui.waitFor("notice", "Halted");
  const double halted = ui.number("time");
  ui.waitUntil("the robot to rest", [&] { return ui.number("time") > halted + 1; });
  EXPECT_EQ(ui.text("playing"), "yes") << "Space is not the pause key here";
  const Vec3 base(ui.number("base/x"), ui.number("base/y"), ui.number("base/yaw"));
  const Vec3 joints(ui.number("q/joint1"), ui.number("q/left_pad_joint"), ui.number("q/right_pad_joint"));

  ui.click("teleop/add");
  ui.waitFor("undo", "Teach 3 steps");
  ui.waitFor("verdict", "Passed");
  ui.click("save");
  ui.waitFor("modified", "no");
  EXPECT_THAT(readText(folder / "cell.yaml"), testing::HasSubstr("    - wait: 0.1  # first\n    - drive: {to: ["));
  const SceneRun replay(loadScene(folder / "cell.yaml"));
  EXPECT_THAT(replay, Passes());
  EXPECT_LT(std::hypot(replay.last("robot/base/x") - base.x(), replay.last("robot/base/y") - base.y()), 0.006);
  EXPECT_NEAR(replay.last("robot/base/yaw"), base.z(), 0.5 * kDegree);
  EXPECT_NEAR(replay.last("robot/joint1/q"), joints[0], 1e-3);
  EXPECT_NEAR(replay.last("robot/left_pad_joint/q"), joints[1], 1e-4);
  EXPECT_NEAR(replay.last("robot/right_pad_joint/q"), joints[2], 1e-4);
}

TEST(TeleopWindow, AKeyChangesTheToolAndTheInspectorRenamesIt) {
  const ScratchFolder folder;
  folder.write("cell.yaml", R"(robots:
  arm:
    model: irb1600
    tools:
      left: {model: vacuum, xyz: [0.05, 0, 0]}
      right: {model: vacuum, xyz: [-0.05, 0, 0]}
programs:
  arm:
    - wait: 0.1
)");
  DrivenApp ui(folder, {"gui", "cell.yaml"});
  ui.waitFor("verdict", "Passed");
  ui.press("End");
  ui.waitFor("time", 0.1, 1e-6);
  ui.press("k");
  ui.waitFor("teleop tool", "left");
  ui.press("1");
  ui.waitFor("teleop tool", "right");
  ui.press("e");
  ui.waitFor("taught", 1, 0);
  ui.click("teleop/add");
  ui.waitFor("undo", "Teach 1 step");
  ui.waitFor("verdict", "Passed, 1 warning");  // it grips nothing
  ui.click("edit");
  ui.click("group/robots.arm.tools");
  ui.fill("name/robots.arm.tools.right", "spare");
  ui.waitFor("undo", "Rename right");
  ui.click("save");
  ui.waitFor("modified", "no");
  EXPECT_THAT(readText(folder / "cell.yaml"), testing::HasSubstr("- grip: {tool: spare}"));
}

}  // namespace
}  // namespace workcell
