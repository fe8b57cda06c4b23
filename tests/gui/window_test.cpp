#include <gmock/gmock.h>

#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "gui/driven_app.hpp"
#include "support/process.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

constexpr auto kSmallCell = R"(format: 1
name: Small cell
robots:
  arm: {model: ur3, tool: robotiq-2f85, xyz: [0, 0, 0.2]}
objects:
  stand: {box: [0.2, 0.2, 0.2], xyz: [0, 0, 0.1]}
  block: {box: [0.15, 0.15, 0.15], xyz: [0.3, -0.45, 0.075], mass: 1, color: "#e01010"}
programs:
  arm:
    - move_j: {joints: [0.5, -1.5, -1.5, -1.5, 1.5, 0], duration: 1}
    - wait: 1
)";
constexpr int kWaitLine = 11;

class AppWindow : public testing::Test {
 protected:
  AppWindow() { folder.write("cell.yaml", kSmallCell); }

  DrivenApp& open(const std::string& source, const std::string& verdict = "Passed") {
    app.emplace(folder, std::vector<std::string>{"gui", source});
    app->waitFor("verdict", verdict);
    return *app;
  }

  ScratchFolder folder;
  std::optional<DrivenApp> app;
};

TEST_F(AppWindow, ShowsTheCamerasPictureWithWhatItFound) {
  folder.write("eye.yaml", R"(objects:
  block: {box: [0.2, 0.2, 0.2], xyz: [0, 0, 0.1], color: "#e01010"}
devices:
  eye: {type: camera, xyz: [0, 0, 1.5], rpy: [180 deg, 0, 0]}
programs:
  eye: [{locate: {camera: eye, box: [0.2, 0.2, 0.2]}}]
)");
  DrivenApp& ui = open("eye.yaml");
  EXPECT_THAT(ui.text("camera caption"), HasSubstr("eye: block, off by 0."));
  ui.waitUntil("the block in the picture", [&] {
    const Vec3 color = ui.colorAt(ui.point("camera picture", {0.5, 0.47}));
    return color.x() > 150 && color.y() < 60;
  });
}

TEST_F(AppWindow, WithNoArgumentsItOffersTheBuiltInScenes) {
  DrivenApp ui(folder, {});
  EXPECT_EQ(ui.windowTitle(), "Workcell");
  ui.click("card/" + builtinNames(Builtin::Scene).at(0));
  ui.click("play");
  ui.waitUntil("time to pass", [&] { return ui.number("time") > 0.1; });
  EXPECT_THAT(ui.windowTitle(), testing::EndsWith(" - Workcell"));
  EXPECT_EQ(ui.quit(), 0);
}

TEST_F(AppWindow, OpeningAGazeboWorldImportsItAsAnUnsavedScene) {
  folder.write("lab.world", R"(<sdf><world name="lab"><model name="crate"><static>1</static><link name="l">
<collision name="c"><geometry><box><size>1 1 1</size></box></geometry></collision></link></model></world></sdf>)");
  DrivenApp& ui = open("lab.world", "No program");
  ui.point("body/crate");
  ui.press("ctrl+s");
  ui.enterFileName("lab.yaml");
  ui.waitUntil("the scene to be saved", [&] { return ui.text("status").starts_with("Saved"); });
  EXPECT_THAT(readText(folder / "lab.yaml"), HasSubstr("crate: {box: [1, 1, 1]"));
}

TEST_F(AppWindow, PlaysToTheEndAndSavesTheLogOfTheHeadlessRun) {
  DrivenApp& ui = open("cell.yaml");
  ui.click("play");
  ui.waitFor("time", ui.number("end"), 0);
  ui.waitFor("playing", "no");
  EXPECT_NEAR(ui.number("time"), 2, 0.3);
  ui.click("export");
  ui.click("Run folder with log and report");
  ui.enterFileName("saved");
  ui.waitUntil("the run to be saved", [&] { return ui.text("status").starts_with("Wrote"); });
  ASSERT_EQ(runWorkcell({"run", folder / "cell.yaml", "--out", folder / "headless"}).status, 0);
  EXPECT_TRUE(readBytes(folder / "saved/log.csv") == readBytes(folder / "headless/log.csv"));
}

TEST_F(AppWindow, ScrubbingASavedRunMovesTheViewThePlotsAndTheProgram) {
  ASSERT_EQ(runWorkcell({"run", folder / "cell.yaml", "--out", folder / "saved"}).status, 0);
  std::filesystem::remove(folder / "cell.yaml");
  DrivenApp& ui = open("saved");
  const Vec2 wristAtStart = ui.point("body/arm/wrist_2_link");
  ui.click("Positions");
  ui.waitFor("plotted/arm/shoulder_pan/q", 0, 1e-3);
  ui.drag(ui.point("track", {0.2, 0.5}), ui.point("track", {0.8, 0.5}));
  ui.waitFor("time", 0.8 * ui.number("end"), 0.01);
  ui.waitFor("lit line", kWaitLine, 0);
  ui.waitFor("plotted/arm/shoulder_pan/q", 0.5, 1e-3);
  EXPECT_GT((ui.point("body/arm/wrist_2_link") - wristAtStart).norm(), 20);
  ui.press("Home Right Right");
  ui.waitFor("time", 0.02, 1e-9);
  ui.scrollUp(ui.point("chart"));
  ui.waitFor("plot span", 0.8 * ui.number("end"), 1e-6);
}

TEST_F(AppWindow, ClickingSelectsWhatIsDrawnThereAndDraggingOrbits) {
  DrivenApp& ui = open("cell.yaml");
  ui.waitUntil("a red block", [&] {
    const Vec3 color = ui.colorAt(ui.point("body/block"));
    return color.x() > 120 && color.y() < 80 && color.z() < 80;
  });
  ui.click("body/block");
  ui.waitFor("selected", "block");
  const double azimuth = ui.number("azimuth");
  ui.drag(ui.point("viewport", {0.7, 0.3}), ui.point("viewport", {0.9, 0.3}));
  ui.waitUntil("the view to turn", [&] { return ui.number("azimuth") < azimuth - 0.5; });
  const double distance = ui.number("distance");
  ui.press("f");
  ui.waitUntil("the block to be framed", [&] { return ui.number("distance") < distance / 1.5; });
  EXPECT_EQ(ui.text("selected"), "block");
  ui.click("tree/arm");
  ui.waitFor("selected", "arm");
  ui.press("Escape");
  ui.waitFor("selected", "");
}

TEST_F(AppWindow, ABareRobotIsJoggedBySliderByItsToolAndAmongSolutions) {
  DrivenApp& ui = open(findBuiltin(Builtin::Robot, "ur20").value(), "No program");
  ui.drag(ui.point("joint/shoulder_pan"), ui.point("joint/shoulder_pan", {0.45, 0.5}));
  ui.waitFor("q/shoulder_pan", -0.2 * kPi, 0.15);

  const auto tool = [&] { return Vec3(ui.number("tool/x"), ui.number("tool/y"), ui.number("tool/z")); };
  const Vec2 arrow = ui.point("gizmo/z");
  const Vec3 before = tool();
  ui.drag(arrow, arrow + Vec2(15, 50));
  ui.waitUntil("the tool to sink", [&] { return tool().z() < before.z() - 0.1; });
  ui.waitFor("settled", "yes");
  const Vec3 after = tool();
  EXPECT_LT((after - before).head<2>().norm(), 1e-5);

  const auto posture = [&] { return Vec3(ui.number("q/shoulder_pan"), ui.number("q/elbow"), ui.number("q/wrist_2")); };
  const Vec3 first = posture();
  ui.click("solution/8");
  ui.waitUntil("another posture", [&] { return (posture() - first).norm() > 1; });
  EXPECT_LT((tool() - after).norm(), 1e-5);
}

TEST_F(AppWindow, TheGripperClosesAndOpens) {
  DrivenApp& ui = open("cell.yaml");
  ui.press("j");
  ui.click("close gripper");
  ui.waitFor("q/left_knuckle_joint", 0.7929, 0.01);
  ui.click("open gripper");
  ui.waitFor("q/left_knuckle_joint", 0, 1e-6);
}

TEST_F(AppWindow, ExportsThePlottedSignals) {
  DrivenApp& ui = open("cell.yaml");
  ui.click("legend/arm/shoulder_pan/tau");
  ui.click("export");
  ui.click("Plotted signals as CSV");
  ui.enterFileName("torques.csv");
  const std::vector<std::string> rows = split(trim(readText(folder / "torques.csv")), '\n');
  EXPECT_THAT(rows.at(0), testing::StartsWith("time,arm/shoulder_lift/tau,arm/elbow/tau"));
  EXPECT_NEAR(std::stod(rows.back()), ui.number("end"), 1e-6);
  EXPECT_NEAR(std::stod(split(rows.at(1), ',').at(2)), ui.number("plotted/arm/elbow/tau"), 1e-5);
  ui.click("export");
  ui.click("Plots as SVG");
  ui.enterFileName("torques.svg");
  EXPECT_THAT(readText(folder / "torques.svg"), testing::AllOf(HasSubstr("<svg"), HasSubstr("elbow")));
}

TEST_F(AppWindow, PanesFollowTheWindowAndAreRemembered) {
  DrivenApp& ui = open("cell.yaml");
  ui.resize(1000, 600);
  ui.waitUntil("the new size", [&] { return ui.point("status bar", {1, 1}) == Vec2(1000, 600); });
  const Vec2 splitter = ui.point("left splitter");
  ui.drag(splitter, splitter - Vec2(60, 0));
  ui.waitUntil("a wider view", [&] { return std::abs(ui.point("left splitter").x() - splitter.x() + 60) <= 1; });
  ASSERT_EQ(ui.quit(), 0);

  DrivenApp again(folder, {"gui"});
  again.click("recent/" + std::filesystem::canonical(folder / "cell.yaml").string());
  EXPECT_NEAR(again.point("left splitter").x(), splitter.x() - 60, 1);
  EXPECT_EQ(again.point("status bar", {1, 1}), Vec2(1000, 600));
}

TEST_F(AppWindow, ADenseScreenScalesTheLayoutAndThePointer) {
  DrivenApp ui(folder, {"gui", "cell.yaml"}, {"WORKCELL_SCALE=1.25"});
  ui.waitFor("verdict", "Passed");
  EXPECT_EQ(ui.point("toolbar", {1, 1}), Vec2(1280, 60));
  ui.click("body/block");
  ui.waitFor("selected", "block");
}

TEST_F(AppWindow, AFailureLeadsToItsMomentAndStep) {
  folder.write("far.yaml", std::string(kSmallCell) + "    - move: {to: {xyz: [5, 0, 1]}}\n");
  DrivenApp& ui = open("far.yaml", "Failed");
  EXPECT_THAT(ui.text("failure"), HasSubstr("reach"));
  ui.press("Home");
  ui.waitFor("time", 0, 0);
  ui.click("go to failure");
  ui.waitFor("lit line", kWaitLine + 1, 0);
  EXPECT_NEAR(ui.number("time"), 2, 0.3);
}

TEST_F(AppWindow, AFileThatDoesNotLoadLeavesTheOpenScene) {
  folder.write("bad.urdf", "<robot name='r'>\n<link name='a'/>\n<link>\n");
  DrivenApp& ui = open("cell.yaml");
  ui.press("End ctrl+o");
  ui.enterFileName("bad.urdf");
  ui.point("dismiss");
  EXPECT_THAT(ui.text("error"), HasSubstr("bad.urdf:3"));
  ui.click("dismiss");
  ui.waitFor("error", "");
  EXPECT_EQ(ui.windowTitle(), "Small cell - Workcell");
  EXPECT_EQ(ui.number("time"), ui.number("end"));
}

TEST_F(AppWindow, WithoutADisplayOneLinePointsToRun) {
  const ProcessResult result = runProcess({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", workcellProgram(), "gui"});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, HasSubstr("workcell run"));
  EXPECT_EQ(std::ranges::count(result.err, '\n'), 1);
}

}  // namespace
}  // namespace workcell
