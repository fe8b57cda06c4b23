#include <gmock/gmock.h>

#include "gui/driven_app.hpp"
#include "scene_file/scene_file.hpp"
#include "support/process.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

constexpr auto kCommentedCell =
    "# My cell\r\n"
    "robots:\r\n"
    "  arm: {model: ur3, tool: robotiq-2f85, xyz: [0, 0, 0.2]}\r\n"
    "objects:\r\n"
    "  stand: {box: [0.2, 0.2, 0.2], xyz: [0, 0, 0.1]}  # under the arm\r\n"
    "  block: {box: [0.1, 0.1, 0.1], xyz: [300 mm, -450 mm, 50 mm], mass: 1}\r\n"
    "programs:\r\n"
    "  arm:\r\n"
    "    - move: {to: {frame: block, xyz: [0, 0.2, 0.2], rpy: [180 deg, 0, 0]}}\r\n"
    "    - wait: 0.1  # settle\r\n";

std::string replaced(std::string text, const std::string& old, const std::string& with) {
  return text.replace(text.find(old), old.size(), with);
}

class EditorWindow : public testing::Test {
 protected:
  DrivenApp& open() {
    folder.write("cell.yaml", kCommentedCell);
    app.emplace(folder, std::vector<std::string>{"gui", "cell.yaml"});
    app->waitFor("verdict", "Passed");
    app->click("edit");
    return *app;
  }

  void choose(const std::string& menu, const std::string& item, const std::string& step) {
    app->click(menu);
    app->click(item);
    app->waitFor("undo", step);
  }

  std::string saved() {
    app->click("save");
    app->waitFor("modified", "no");
    return readBytes(folder / "cell.yaml");
  }

  ScratchFolder folder;
  std::optional<DrivenApp> app;
};

TEST_F(EditorWindow, ANewUserBuildsACellTeachesItAndSavesAFileThatPasses) {
  DrivenApp& ui = app.emplace(folder, std::vector<std::string>{"gui"});
  ui.click("new scene");
  choose("add", "ur20", "Add arm");
  choose("add", "robotiq-2f85", "Mount robotiq-2f85");
  choose("add", "table", "Add table");
  choose("add", "Loose block", "Add block");

  ui.click("jog");
  const Vec2 arrow = ui.point("gizmo/z");
  ui.drag(arrow, arrow - Vec2(0, 12));
  ui.click("teach/move");
  ui.waitFor("undo", "Teach move");
  choose("add step", "pick", "Add pick");
  choose("add step", "place", "Add place");
  ui.waitFor("goal", "reachable");
  const Vec2 goal = ui.point("gizmo/y");
  ui.drag(goal, goal + (goal - ui.point("gizmo")) / 5);
  ui.waitFor("undo", "Move the goal");
  ui.waitFor("verdict", "Passed");
  choose("add expectation", "block ends where it does now", "Add an expectation");

  ui.waitFor("verdict", "Passed");
  ui.click("play");
  ui.waitUntil("time to pass", [&] { return ui.number("time") > 0.2; });
  ui.press("ctrl+s");
  ui.enterFileName("mine");
  ui.waitFor("modified", "no");
  EXPECT_EQ(ui.quit(), 0);

  const ProcessResult run = runWorkcell({"run", folder / "mine.yaml"});
  EXPECT_EQ(run.status, 0) << run.out << readText(folder / "mine.yaml");
  const Scene scene = loadScene(folder / "mine.yaml");
  const Vec3 start = scene.findObject("block")->X_WO.p;
  EXPECT_GT(start.z(), 0.5) << "it stands on the table";
  EXPECT_GT((scene.expect.at(0).at->xyz - start).norm(), 0.2);
  EXPECT_EQ(scene.programs.at(0).steps.size(), 3);
}

TEST_F(EditorWindow, ADragIsOneStepAndChangesOneNumberInItsOwnUnit) {
  DrivenApp& ui = open();
  ui.click("tree/block");
  const Vec2 arrow = ui.point("gizmo/z");
  ui.drag(arrow, arrow - Vec2(0, 40));
  ui.waitFor("undo", "Move block");
  const std::string height = ui.text("field/objects.block.xyz.2");
  EXPECT_THAT(height, testing::MatchesRegex("[1-9][0-9]0 mm"));
  EXPECT_EQ(saved(), replaced(kCommentedCell, " 50 mm]", ' ' + height + ']'));
  ui.click("drop");
  ui.waitFor("field/objects.block.xyz.2", "50 mm");
  ui.press("ctrl+z");
  ui.waitFor("undo", "Move block");
  ui.press("ctrl+z");
  ui.waitFor("undo", "");
  EXPECT_EQ(saved(), kCommentedCell);
}

TEST_F(EditorWindow, FieldsRefuseBadValuesAndNamesAreFollowed) {
  DrivenApp& ui = open();
  ui.click("tree/block");
  ui.fill("field/objects.block.mass", "2 mm");
  ui.waitUntil("a refusal", [&] { return !ui.text("refusal").empty(); });
  EXPECT_THAT(ui.text("refusal"), HasSubstr("expected a mass"));
  EXPECT_EQ(ui.text("modified"), "no");
  ui.fill("field/objects.block.sphere", "5 cm");
  ui.waitFor("status", "Set sphere, in place of box");
  ui.fill("name", "ball");
  ui.waitFor("selected", "ball");
  EXPECT_THAT(saved(), HasSubstr("ball: {xyz: [300 mm, -450 mm, 50 mm], mass: 1, sphere: 5 cm}\r\n"));
  EXPECT_THAT(readBytes(folder / "cell.yaml"), HasSubstr("{frame: ball,"));
  ui.click("delete");
  ui.waitFor("question", "'ball' is in use");
  ui.click("answer/Delete all");
  ui.waitFor("undo", "Delete ball");
  EXPECT_THAT(saved(), testing::EndsWith("# under the arm\r\nprograms:\r\n  arm:\r\n    - wait: 0.1  # settle\r\n"));
}

TEST_F(EditorWindow, StepsAreReorderedAndBadGoalsAreMarked) {
  DrivenApp& ui = open();
  ui.drag(ui.point("step/arm/10"), ui.point("step/arm/9"));
  ui.waitFor("undo", "Reorder");
  EXPECT_THAT(saved(), HasSubstr("  arm:\r\n    - wait: 0.1  # settle\r\n    - move:"));
  ui.click("step/arm/10");
  ui.waitFor("goal", "reachable");
  const auto goalIs = [&](const std::string& word) { return ui.text("goal").find(word) != std::string::npos; };
  ui.fill("field/programs.arm.1.move.to.xyz.2", "-0.1");
  ui.waitUntil("a collision", [&] { return goalIs("floor"); });
  ui.fill("field/programs.arm.1.move.to.xyz.2", "2");
  ui.waitUntil("a goal out of reach", [&] { return goalIs("out of reach"); });
}

TEST_F(EditorWindow, TheGoalOfADriveIsDraggedAndChecked) {
  folder.write("cell.yaml", R"(robots:
  rover: {model: husky}
objects:
  wall: {box: [0.2, 1, 1], xyz: [0, 2, 0.5]}
programs:
  rover:
    - drive: [1500 mm, 0]  # bay
)");
  DrivenApp& ui = app.emplace(folder, std::vector<std::string>{"gui", "cell.yaml"});
  ui.waitFor("verdict", "Passed");
  ui.click("edit");
  ui.click("step/rover/7");
  ui.waitFor("goal", "reachable");
  EXPECT_FALSE(ui.shows("@gizmo/z"));
  const Vec2 arrow = ui.point("gizmo/x");
  ui.drag(arrow, arrow + (arrow - ui.point("gizmo")) / 3);
  ui.waitFor("undo", "Move the goal");
  EXPECT_THAT(saved(), testing::ContainsRegex("drive: .1[6-9][0-9]0 mm, 0.  # bay"));
  const Vec2 ring = ui.point("gizmo/turn z");
  ui.drag(ring, ring + Vec2(30, 0));
  ui.waitFor("undo", "Turn the goal");
  EXPECT_THAT(saved(), testing::ContainsRegex("drive: .to: .1[6-9][0-9]0 mm, 0., heading: -?[0-9]+ deg.  # bay"));
  ui.fill("field/programs.rover.0.drive.to.1", "2");
  ui.fill("field/programs.rover.0.drive.to.0", "0");
  ui.waitUntil("a collision", [&] { return ui.text("goal").find("would touch 'wall'") != std::string::npos; });
}

TEST_F(EditorWindow, AMountedThingAndAPathPointAreDraggedInTheirOwnFrames) {
  folder.write("cell.yaml", R"(robots:
  arm: {model: scara, tool: {length: 0.1, mass: 0.3}}
  table: {model: turntable, xyz: [0, 1, 0], rpy: [0, 0, 90 deg]}
objects:
  jig: {box: [0.1, 0.1, 0.1], mount: table/plate, xyz: [200 mm, 0, 50 mm]}
programs:
  arm:
    - follow: {points: [[400 mm, 0, 100 mm], [400 mm, 50 mm, 100 mm]], speed: 0.1}
)");
  DrivenApp& ui = app.emplace(folder, std::vector<std::string>{"gui", "cell.yaml"});
  ui.waitFor("verdict", "Passed");
  ui.click("edit");
  ui.click("tree/jig");
  const Vec2 sideways = ui.point("gizmo/y");
  ui.drag(sideways, sideways + (sideways - ui.point("gizmo")) / 3);
  ui.waitFor("undo", "Move jig");
  EXPECT_THAT(saved(), testing::ContainsRegex("mount: table/plate, xyz: .[2-4][0-9]0 mm, 0, 50 mm."));
  EXPECT_THAT(saved(), testing::Not(HasSubstr("[200 mm")));
  ui.click("step/arm/8");
  ui.waitFor("field/programs.arm.0.follow.speed", "0.1");  // until then the handles are the jig's
  const Vec2 upward = ui.point("gizmo/z");
  ui.drag(upward, upward - Vec2(0, 15));
  ui.waitFor("undo", "Move the goal");
  EXPECT_THAT(saved(),
              testing::ContainsRegex("points: ..400 mm, 0, (1[1-9]|2[0-9])0 mm., .400 mm, 50 mm, 100 mm.., speed"));
}

TEST_F(EditorWindow, TheTextPaneNamesAMistakeAsItIsTyped) {
  DrivenApp& ui = open();
  ui.click("text");
  ui.click("scene text", {0.9, 0.2});
  ui.press("ctrl+End");
  ui.type("sed: 4");
  ui.waitFor("problem", "Line 11: unknown key 'sed' in scene; did you mean 'seed'?");
  ui.press("Home Right e");
  ui.waitFor("problem", "");
  EXPECT_EQ(saved(), kCommentedCell + std::string("seed: 4"));
  ui.click("undo");
  ui.waitFor("undo", "");
}

TEST_F(EditorWindow, AChangeOnDiskIsLoadedOrAskedAbout) {
  DrivenApp& ui = open();
  folder.write("cell.yaml", kCommentedCell + std::string("name: Theirs\r\n"));
  ui.waitFor("title", "Theirs - Workcell");
  ui.fill("field/name", "Mine");
  ui.waitFor("title", "* Mine - Workcell");
  folder.write("cell.yaml", kCommentedCell);
  ui.click("answer/Keep mine");
  EXPECT_THAT(saved(), HasSubstr("name: Mine"));
}

TEST_F(EditorWindow, UnsavedWorkIsAskedAboutAndSurvivesAKill) {
  DrivenApp& ui = open();
  ui.fill("field/seed", "7");
  ui.waitFor("modified", "yes");
  ui.press("ctrl+q");
  ui.click("answer/Cancel");
  ui.waitFor("question", "");
  ui.kill();
  EXPECT_EQ(readBytes(folder / "cell.yaml"), kCommentedCell);

  DrivenApp& again = app.emplace(folder, std::vector<std::string>{"gui"});
  again.click("answer/Recover");
  again.waitFor("field/seed", "7");
  EXPECT_EQ(saved(), kCommentedCell + std::string("seed: 7\r\n"));
  EXPECT_TRUE(std::filesystem::is_empty(folder / "workcell" / "recovery"));
}

TEST_F(EditorWindow, AMeshIsImportedAndABuiltInSceneIsSavedAsACopy) {
  folder.write("wedge.obj", "v 0 0 0\nv .3 0 0\nv 0 .3 0\nv 0 0 .3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
  DrivenApp& ui = app.emplace(folder, std::vector<std::string>{"gui", "shelf-picking"});
  ui.click("add");
  ui.click("From a file…");
  ui.enterFileName("wedge.obj");
  ui.waitFor("selected", "wedge");
  ui.press("ctrl+s");
  ui.enterFileName("copy.yaml");
  ui.waitFor("modified", "no");
  EXPECT_THAT(readText(folder / "copy.yaml"), HasSubstr("wedge: {mesh: wedge.obj"));
}

}  // namespace
}  // namespace workcell
