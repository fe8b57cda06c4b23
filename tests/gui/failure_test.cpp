#include <gmock/gmock.h>
#include "gui/cell_with_post.hpp"
#include "gui/driven_app.hpp"
#include "support/process.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

class FailureWindow : public testing::Test {
 protected:
  FailureWindow() {
    folder.write("clear.yaml", kCellWithPost);
    std::string text = kCellWithPost;
    folder.write("cell.yaml", text.replace(text.find("-0.1, 0]"), 8, "-0.1, 0.25]"));
  }

  ScratchFolder folder;
};

TEST_F(FailureWindow, ACollisionIsMarkedMendedWithoutTheTextAndCompared) {
  DrivenApp ui(folder, {"gui", "cell.yaml"});
  ui.waitFor("verdict", "Failed");
  EXPECT_THAT(ui.text("at fault"), testing::MatchesRegex("arm/.*, post"));
  EXPECT_EQ(ui.number("ghost"), 7);
  const Vec2 mark = ui.point("failure mark");
  EXPECT_TRUE(Eigen::AlignedBox2d(ui.point("viewport", {0.1, 0.05}), ui.point("failure", {0.9, 0})).contains(mark));
  ui.waitUntil("a red post", [&] {
    const Vec3 color = ui.colorAt(ui.point("body/post"));
    return color.x() > 130 && color.x() > 1.8 * color.y();
  });

  ui.click("detour");
  ui.waitFor("undo", "Plan a way round");
  ui.waitFor("verdict", "Passed");
  ui.waitForPart("comparison", "Before the edit: no path at 0.00 s → passed in ");
  EXPECT_FALSE(ui.shows("@failure mark"));
  const double roundabout = ui.number("end");

  ui.click("Speeds");
  ui.click("edit");
  ui.click("tree/post");
  ui.fill("field/objects.post.xyz.2", "0");
  ui.waitForPart("comparison", fmt::format("cycle time {:.2f} → ", roundabout));
  EXPECT_THAT(ui.text("comparison"),
              HasSubstr(fmt::format("{:.2f} s (−{:.2f}), peak of ", ui.number("end"), roundabout - ui.number("end"))));
  EXPECT_GT(ui.number("earlier/arm/elbow/qd"), 50) << "the speeds are still chosen, over those of the run before";
  ui.click("save");
  ui.waitFor("modified", "no");
  EXPECT_THAT(readText(folder / "cell.yaml"), HasSubstr("    - move: {joints: [60 deg"));
}

TEST_F(FailureWindow, ASavedRunShowsItsFailureAndTakesAnotherRunUnderIt) {
  ASSERT_EQ(runWorkcell({"run", folder / "cell.yaml", "--out", folder / "bad", "--no-picture"}).status, 1);
  ASSERT_EQ(runWorkcell({"run", folder / "clear.yaml", "--out", folder / "good", "--no-picture"}).status, 0);
  DrivenApp ui(folder, {"gui", "bad"});
  EXPECT_THAT(ui.text("at fault"), HasSubstr("post"));
  ui.click("compare");
  ui.click("With a saved run…");
  ui.enterFileName("good");
  ui.waitForPart("comparison", "good: passed in ");
  EXPECT_GT(ui.number("earlier/arm/elbow/tau"), 50);
}

TEST_F(FailureWindow, JoggingShowsCollisionsTakesATypedPoseAndSnapsToASurface) {
  DrivenApp ui(folder, {"gui", "clear.yaml"});
  ui.waitFor("verdict", "Passed");
  ui.press("j");
  ui.waitFor("jog collision", "");
  ui.fill("tool xyz/0", "-380");
  ui.fill("tool xyz/1", "-0.1 m");
  ui.waitFor("tool/y", -0.1, 1e-6);
  EXPECT_NEAR(ui.number("tool/x"), -0.38, 1e-6);
  ui.fill("tool xyz/2", "180");
  ui.waitForPart("jog collision", "hits post");
  ui.fill("tool xyz/2", "5000");
  ui.waitForPart("refusal", "reach");
  ui.fill("tool xyz/2", "330");
  ui.waitFor("jog collision", "");

  ui.press("3");
  const Vec2 knob = ui.point("gizmo");
  ui.drag(knob, knob + Vec2(5, 0));
  ui.waitFor("tool/z", 0.2, 1e-6);
  ui.click("teach/move_l");
  ui.waitFor("undo", "Teach move_l");
  ui.click("save");
  ui.waitFor("modified", "no");
  EXPECT_THAT(
      readText(folder / "clear.yaml"),
      testing::ContainsRegex(
          R"(move_l: .to: .xyz: .-0.[34][0-9]?, -0.[01][0-9]?, 0.2., rpy: .180 deg, 0, -?[0-9]+(.[0-9])? deg)"));
}

}  // namespace
}  // namespace workcell
