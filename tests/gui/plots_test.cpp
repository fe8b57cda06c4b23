#include <gmock/gmock.h>
#include "gui/cell_with_post.hpp"
#include "gui/driven_app.hpp"

namespace workcell {
namespace {

TEST(PlotsWindow, EachJointHasItsLaneAndScaleOnTheTimelinesAxis) {
  const ScratchFolder folder;
  folder.write("cell.yaml", kCellWithPost);
  DrivenApp ui(folder, {"gui", "cell.yaml"});
  ui.waitFor("verdict", "Passed");
  const std::string wrist = "arm/wrist_1/tau";
  for (const double side : {0.0, 1.0})
    EXPECT_EQ(ui.point("lane/" + wrist, {side, 0}).x(), ui.point("track", {side, 0}).x());
  EXPECT_LT(ui.point("lane/arm/wrist_3/tau", {0, 1}).y(), ui.point("cursors", {0, 0}).y()) << "all six fit";
  const double scale = ui.number("scale/" + wrist);
  EXPECT_LT(scale, ui.number("scale/arm/shoulder_pan/tau") / 4);
  ui.withKey("ctrl", [&] { ui.scrollUp(ui.point("lane/" + wrist)); });
  ui.waitFor("scale/" + wrist, 0.8 * scale, 1e-9);
  EXPECT_EQ(ui.number("plot span"), ui.number("end"));

  ui.click("Positions");
  ui.click("cursors");
  ui.drag(ui.point("cursor/A"), ui.point("track", {-0.02, 0.5}));
  ui.drag(ui.point("cursor/B"), ui.point("track", {1.02, 0.5}));
  ui.waitFor("cursor span", ui.number("end"), 1e-9);
  ui.waitFor("difference/arm/shoulder_pan/q", 120 * kDegree, 1e-3);
  EXPECT_EQ(ui.number("time"), 0);

  ui.click("Torques");
  ui.click("plot scale");
  ui.click("All as percent of their limits");
  ui.point("lane/%");
  EXPECT_FALSE(ui.shows("@lane/" + wrist));
}

TEST(PlotsWindow, ALoopShowsItsRoundAndThePlayheadStaysInTheEditedStep) {
  const ScratchFolder folder;
  folder.write("cell.yaml",
               kCellWithPost + std::string("    - repeat:\n        times: 3\n        steps:\n          - wait: 1\n"));
  DrivenApp ui(folder, {"gui", "cell.yaml"});
  ui.waitFor("verdict", "Passed");
  const double end = ui.number("end");
  ui.click("track", {(end - 1.5) / end, 0.3});
  ui.waitFor("round/arm", "round 2 of 3");
  EXPECT_EQ(ui.text("phrase/step/arm/10"), "Repeat 3 times | 2 of 3");
  EXPECT_EQ(ui.text("phrase/step/arm/13"), "Wait 1 s | 1.0 s");

  ui.click("edit");
  ui.click("step/arm/13");
  ui.waitFor("time", end - 2, 1e-6);
  ui.fill("field/programs.arm.2.repeat.steps.0.wait", "0.9");
  ui.waitFor("end", end - 0.3, 1e-6);
  ui.waitFor("time", end - 2, 1e-6);
  EXPECT_EQ(ui.number("lit line"), 13);
}

}  // namespace
}  // namespace workcell
