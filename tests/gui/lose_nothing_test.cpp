#include <gmock/gmock.h>
#include "gui/cell_with_post.hpp"
#include "gui/driven_app.hpp"
#include "support/process.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

class LoseNothingWindow : public testing::Test {
 protected:
  DrivenApp& open(const std::string& text, const std::string& verdict, const std::string& layout = "us") {
    folder.write("cell.yaml", text);
    app.emplace(folder, std::vector<std::string>{"gui", "cell.yaml"}, std::vector<std::string>(), layout);
    app->waitFor("verdict", verdict);
    return *app;
  }

  DrivenApp& teachOneStep() {
    DrivenApp& ui = open(kCellWithPost, "Passed");
    ui.press("k");
    ui.waitFor("teleop", "live");
    const double start = ui.number("q/shoulder_pan");
    ui.hold("r", [&] { return ui.number("q/shoulder_pan") > start + 0.02; });
    ui.waitFor("taught", 1, 0);
    return ui;
  }

  ScratchFolder folder;
  std::optional<DrivenApp> app;
};

TEST_F(LoseNothingWindow, EveryWayOutOfTeleoperationAsksAboutTheTaughtSteps) {
  DrivenApp& ui = teachOneStep();
  for (const char* key : {"Escape", "ctrl+q", "ctrl+n"}) {
    ui.press(key);
    ui.waitFor("question", "Keep the taught steps?");
    ui.press("Escape");
    ui.waitFor("question", "");
    ui.waitFor("settled", "yes");
    EXPECT_EQ(ui.number("taught"), 1) << key;
  }
  ui.click("teleop/again");
  ui.click("answer/Go on");
  ui.waitFor("question", "");
  ui.click("inspect");
  ui.click("answer/Add them");
  ui.waitFor("undo", "Teach 1 step");
  ui.waitFor("verdict", "Passed");
  EXPECT_TRUE(ui.shows("@inspector"));
}

TEST_F(LoseNothingWindow, TaughtStepsOutliveAChangeOnDisk) {
  DrivenApp& ui = teachOneStep();
  folder.write("cell.yaml", kCellWithPost + std::string("name: Theirs\n"));
  ui.click("answer/Add them");
  ui.waitFor("undo", "Teach 1 step");
  ui.waitFor("title", "* Theirs - Workcell");
}

TEST_F(LoseNothingWindow, ASceneWithAMistakeOpensAsTextAndRunsOnceItIsMended) {
  DrivenApp& ui = open(kCellWithPost + std::string("seed: [4"), "Invalid text");
  EXPECT_THAT(ui.text("problem"), HasSubstr("Line 1"));
  EXPECT_EQ(ui.text("error"), "");
  ui.click("scene text", {0.9, 0.2});
  ui.press("ctrl+End Left BackSpace");
  ui.waitFor("verdict", "Passed");
  ui.point("body/post");
  ui.press("ctrl+s");
  ui.waitFor("modified", "no");
  EXPECT_EQ(readText(folder / "cell.yaml"), kCellWithPost + std::string("seed: 4"));
}

TEST_F(LoseNothingWindow, AnExportedRunRepeatsWithItsUnsavedEdits) {
  DrivenApp& ui = open(kCellWithPost, "Passed");
  ui.click("edit");
  ui.click("tree/post");
  ui.fill("field/objects.post.xyz.2", "0.25");
  ui.waitFor("verdict", "Failed");
  ui.click("export");
  ui.click("Run folder with log and report");
  ui.enterFileName("saved");
  ui.waitForPart("status", "Wrote");
  EXPECT_THAT(readText(folder / "saved/report.html"), HasSubstr("<pre>workcell run scene-as-run.yaml</pre>"));
  EXPECT_EQ(runWorkcell({"run", folder / "saved/scene-as-run.yaml"}).status, 1);
  EXPECT_EQ(runWorkcell({"run", folder / "cell.yaml"}).status, 0);
}

TEST_F(LoseNothingWindow, OnAFrenchKeyboardCtrlASelectsAndCtrlQQuits) {
  DrivenApp& ui = open(kCellWithPost, "Passed", "fr");
  ui.press("ctrl+a");
  ui.waitFor("selected", "stand, post, arm");
  EXPECT_EQ(ui.quit(), 0);
}

TEST_F(LoseNothingWindow, OnAGermanKeyboardCtrlZUndoesAndCtrlYRedoes) {
  DrivenApp& ui = open(kCellWithPost, "Passed", "de");
  ui.click("tree/post");
  ui.press("Delete");
  ui.waitFor("undo", "Delete post");
  ui.press("ctrl+z");
  ui.waitFor("undo", "");
  ui.press("ctrl+y");
  ui.waitFor("undo", "Delete post");
}

TEST_F(LoseNothingWindow, PassedIsNotSaidOfNothingNorOverAMistakeAndShowsItsWarnings) {
  DrivenApp& ui = open("format: 1\n", "Empty scene");
  folder.write("cell.yaml", kCellWithPost);
  ui.waitFor("verdict", "Passed");
  folder.write("cell.yaml", kCellWithPost + std::string("    - if: {signal: unset, then: [wait: 1]}\n"));
  ui.waitFor("verdict", "Passed, 1 warning");
  ui.click("text");
  ui.click("scene text", {0.9, 0.2});
  ui.press("ctrl+End");
  ui.type("x");
  ui.waitFor("verdict", "Invalid text");
}

TEST_F(LoseNothingWindow, RecoveryGoesByALockAndNotByAProcessNumber) {
  DrivenApp& ui = open(kCellWithPost, "Passed");
  ui.click("tree/post");
  ui.press("Delete");
  ui.waitFor("modified", "yes");
  DrivenApp beside(folder, {"gui", "cell.yaml"});
  beside.waitFor("verdict", "Passed");
  EXPECT_EQ(beside.text("question"), "") << "the first app still runs";

  // An earlier release named its copy by its process, and there is always a process 1.
  folder.write("workcell/recovery/1.yaml", "# untitled: lost.yaml\nname: Lost\n");
  DrivenApp later(folder, {"gui"});
  later.click("answer/Recover");
  later.waitFor("title", "* Lost - Workcell");
}

}  // namespace
}  // namespace workcell
