#include <gmock/gmock.h>
#include "gui/cell_with_post.hpp"
#include "gui/driven_app.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

class BuildingWindow : public testing::Test {
 protected:
  DrivenApp& open(const std::string& text = kCellWithPost) {
    folder.write("cell.yaml", text);
    app.emplace(folder, std::vector<std::string>{"gui", "cell.yaml"});
    app->waitFor("verdict", "Passed");
    return *app;
  }

  Scene saved() {
    app->click("save");
    app->waitFor("modified", "no");
    return loadScene(folder / "cell.yaml");
  }

  void writeXacro() const {
    folder.write("pole.urdf.xacro", R"xml(<robot name="pole" xmlns:xacro="http://www.ros.org/wiki/xacro">
<xacro:arg name="height"/><link name="foot"/>
<link name="top"><collision><geometry><sphere radius="0.1"/></geometry></collision></link>
<joint name="turn" type="continuous"><parent link="foot"/><child link="top"/><origin xyz="0 0 $(arg height)"/>
<axis xyz="0 0 1"/><limit effort="10" velocity="1"/></joint></robot>)xml");
  }

  ScratchFolder folder;
  std::optional<DrivenApp> app;
};

TEST_F(BuildingWindow, SeveralThingsMoveTogetherAndAreCopiedAndDeleted) {
  DrivenApp& ui = open();
  ui.click("edit");
  ui.click("tree/stand");
  ui.withKey("ctrl", [&] { ui.click("tree/post"); });
  ui.waitFor("selected", "stand, post");
  const Vec2 arrow = ui.point("gizmo/z");
  ui.drag(arrow, arrow + Vec2(0, 20));
  ui.waitFor("undo", "Move 2 things");
  ui.press("ctrl+c");
  ui.waitFor("status", "Copied");
  ui.press("ctrl+v");
  ui.waitFor("selected", "stand2, post2");
  const Scene scene = saved();
  const auto between = [&](const char* one, const char* other) {
    return Vec3(scene.findObject(one)->X_WO.p - scene.findObject(other)->X_WO.p);
  };
  EXPECT_LT(scene.findObject("post")->X_WO.p.z(), -0.01);
  EXPECT_LT((between("stand", "post") - Vec3(0.38, 0.1, 0.1)).norm(), 1e-6);
  EXPECT_LT((between("stand2", "post2") - Vec3(0.38, 0.1, 0.1)).norm(), 1e-6);
  EXPECT_GT(between("stand2", "stand").norm(), 0.2);
  ui.rightClick("tree/post2");
  ui.click("Delete");
  ui.waitFor("undo", "Delete 2 things");
}

TEST_F(BuildingWindow, ThingsAreHiddenIsolatedFollowedAndMeasured) {
  std::string text = kCellWithPost;
  DrivenApp& ui = open(text.replace(text.find("-0.1, 0]"), 8, "-0.1, 0.15]"));
  ui.rightClick("body/stand");
  ui.click("Hide");
  ui.waitUntil("the stand to go", [&] { return !ui.shows("@body/stand"); });
  ui.click("tree/post");
  ui.press("i");
  ui.waitUntil("the arm to go", [&] { return !ui.shows("@body/arm/forearm_link") && ui.shows("@body/post"); });
  ui.click("show all");

  ui.press("Escape 3 m");
  ui.click("body/post");
  ui.click("body/arm/wrist_2_link");
  EXPECT_NEAR(ui.number("least clearance"), 0.426 - 0.35, 0.001) << "from the flange to the top of the post";
  EXPECT_LT(ui.number("least clearance"), ui.number("clearance") - 0.02) << "the arm swings over the post";
  ui.click("least clearance");
  ui.waitFor("clearance", ui.number("least clearance"), 1e-5);

  ui.press("m");
  ui.click("tree/arm");
  ui.press("c End");
  ui.waitFor("time", ui.number("end"), 0);
  ui.waitUntil("the tool in the middle",
               [&] { return (ui.point("body/arm/wrist_3_link") - ui.point("viewport")).norm() < 10; });
}

TEST_F(BuildingWindow, TheTextPaneIndents) {
  DrivenApp& ui = open();
  ui.click("text");
  ui.click("scene text", {0.9, 0.2});
  ui.press("ctrl+End Tab Tab");
  for (const char* line : {"- repeat:", "times: 2", "steps:", "- wait: 0.1"}) {
    ui.type(line);
    ui.press("Return");
  }
  ui.type("- wait: 0.3");
  ui.waitForPart("phrase/step/arm/14", "Wait 0.3 s");
  EXPECT_THAT(saved().text,
              testing::EndsWith(
                  "\n    - repeat:\n        times: 2\n        steps:\n          - wait: 0.1\n          - wait: 0.3"));
}

TEST_F(BuildingWindow, AXacroIsAskedForItsArgumentsUnlessTheyAreGiven) {
  writeXacro();
  DrivenApp& ui = app.emplace(folder, std::vector<std::string>{"gui", "pole.urdf.xacro"});
  EXPECT_THAT(ui.text("model prompt"), HasSubstr("height"));
  ui.fill("argument/height", "0.7");
  ui.waitFor("title", "pole - Workcell");
  ui.press("ctrl+s");
  ui.enterFileName("pole.yaml");
  ui.waitForPart("status", "Saved");
  EXPECT_EQ(loadScene(folder / "pole.yaml").robots.at(0).robot->bodies().at(1).X_PB.p.z(), 0.7);

  DrivenApp& given = app.emplace(
      folder, std::vector<std::string>{"gui", "pole.urdf.xacro", "--arg", "height:=1", "--package-path", "."});
  given.waitFor("title", "pole - Workcell");
}

TEST_F(BuildingWindow, TheViewIsSavedAsAPictureAndAFilm) {
  DrivenApp& ui = open();
  ui.click("export");
  ui.click("Picture of the view");
  ui.enterFileName("view");
  ui.waitForPart("status", "Wrote");
  EXPECT_THAT(readBytes(folder / "view.png"), testing::StartsWith("\x89PNG"));
  ui.click("speed");
  ui.click("5×");
  ui.click("export");
  ui.click("Film of the view");
  ui.enterFileName("run.gif");
  ui.waitFor("status", "Wrote " + std::filesystem::weakly_canonical(folder / "run.gif").string());
  EXPECT_THAT(readBytes(folder / "run.gif"), testing::StartsWith("GIF89a"));
}

}  // namespace
}  // namespace workcell
