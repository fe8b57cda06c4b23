#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/edit/scene_edits.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// Its steps start on line 14.
const std::string kTwoTools = R"(robots:
  arm:
    model: ur20
    xyz: [0, 0, 0.6]
    tools:
      hand: {model: robotiq-2f85, xyz: [0.04, 0, 0.04], rpy: [0, 45 deg, 0]}
      cup: {model: vacuum, xyz: [-0.04, 0, 0.04], rpy: [0, -45 deg, 0]}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], mass: 2, xyz: [0.9, -0.4, 0.525]}
  lid: {box: [0.06, 0.06, 0.02], mass: 1, xyz: [0.9, 0, 0.51]}
programs:
  arm:
    - pick: block
    - pick: {object: lid, tool: cup}
    - wait: 0.5
)";

std::string problemWith(const std::string& setting) {
  try {
    sceneFromText(kTwoTools, {setting});
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(Tools, EachHoldsItsOwnPartAndTheArmBearsBoth) {
  Simulation simulation(sceneFromText(kTwoTools));
  ASSERT_TRUE(simulation.run().passed);
  const CellRobot& arm = *simulation.robots()[0];
  const Frames& frames = simulation.cell().frames;
  EXPECT_THAT(arm.payload.parts(), testing::ElementsAre(frames.body({"block"}), frames.body({"lid"})));
  EXPECT_NEAR(arm.payload.loadedModel().mass() - arm.spec().robot->mass(), 3, 1e-9);
  EXPECT_LT((frames.pose({"block"}).p - frames.pose({"arm/hand/tcp"}).p).norm(), 0.02);
  EXPECT_NEAR((frames.pose({"lid"}).p - frames.pose({"arm/cup/tcp"}).p).norm(), 0.0103, 1e-4);
  EXPECT_LT(arm.servo.trackingError(), 1e-5);
}

TEST(Tools, EachHasItsOwnSignalsAndTheFirstAlsoTheUsualOnes) {
  const SceneRun run = runScene(kTwoTools);
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.last("arm/hand/gap"), 0.05, 1e-3);
  EXPECT_NEAR(run.last("arm/cup/load"), kGravity, 0.01);
  EXPECT_EQ(run["arm/tool/force"], run["arm/hand/force"]);
  EXPECT_EQ(run["arm/tcp/z"], run["arm/hand/tcp/z"]);
}

TEST(Tools, AMoveTakesTheTcpOfItsToolToTheGoal) {
  const SceneRun run = runScene(kTwoTools, {R"(programs.arm=[
    {move: {to: {xyz: [0.9, 0, 0.9], rpy: [180 deg, 0, 0]}, blend: 0.05}},
    {move: {to: {xyz: [0.9, 0.2, 0.9], rpy: [180 deg, 0, 0]}, tool: cup}},
    {move_l: {to: {frame: arm/tcp, xyz: [0, 0, 0.1]}, tool: cup}}])"});
  ASSERT_THAT(run, Passes());
  EXPECT_LT((run.vector("arm/cup/tcp/") - Vec3(0.9, 0.2, 0.8)).norm(), 1e-4);
}

TEST(Tools, ReleaseLetsGoOfOnePartOnly) {
  const SceneRun run = runScene(kTwoTools, {"programs.arm.2={release: {tool: cup}}", "programs.arm.3={wait: 0.5}"});
  EXPECT_NEAR(run.last("lid/z"), 0.51, 1e-3);
  EXPECT_GT(run.last("block/z"), 0.6);
}

TEST(Tools, BothPartsCountAgainstThePayload) {
  const double tools = sceneFromText(kTwoTools).robots[0].toolMass;
  EXPECT_THAT(runScene(kTwoTools, {fmt::format("robots.arm.payload={}", tools + 2.9)}),
              FailsWith("overload", 15, "'block', 'lid'"));
}

TEST(Tools, TheIdleToolsPartIsKeptClear) {
  // The block hangs beside the cup, where this post is unless the wrist turns away from it.
  const SceneRun free = runScene(kTwoTools);
  const Vec3 block = free.vector("block/");
  const SceneRun run = runScene(kTwoTools, {fmt::format("objects.post={{box: [0.02, 0.02, 0.1], xyz: [{}, {}, {}]}}",
                                                        block.x(), block.y(), block.z() - 0.09)});
  ASSERT_THAT(run, Passes());
  EXPECT_GT((run.vector("block/") - block).norm(), 0.05);
}

TEST(Tools, ThePaceAllowsForACupThatWillHangSideways) {
  const SceneRun run = runScene(kTwoTools, {"objects.lid.mass=3.7", R"(programs.arm=[
    {pick: {object: lid, tool: cup}}, {move: {to: {xyz: [0.9, -0.6, 0.8], rpy: [180 deg, 0, 0]}}}])"});
  EXPECT_THAT(run, Passes());
  EXPECT_GT(run.last("arm/cup/load"), 0.8 * kPi * 0.02 * 0.02 * kDefaultCupPressure);
}

TEST(Tools, StepsSayWhichToolIsAtFault) {
  EXPECT_THAT(runScene(kTwoTools, {"programs.arm.1.pick.tool=hand"}), FailsWith("hands full", 15, "'arm/hand'"));
  EXPECT_THAT(
      runScene(kTwoTools, {"programs.arm.0={wait: 0}", "programs.arm.2={place: {at: {xyz: [0.9, 0.3, 0.51]}}}"}),
      FailsWith("nothing held", testing::_, "the 'tool' that has the part"));
}

TEST(Tools, MistakesAreRefused) {
  using testing::HasSubstr;
  EXPECT_THAT(problemWith("programs.arm.1.pick.tool=cupp"), HasSubstr("no tool 'cupp'; did you mean 'cup'"));
  EXPECT_THAT(problemWith("robots.arm.tool=pen"), HasSubstr("'tool' or 'tools', not both"));
  EXPECT_THAT(problemWith("robots.arm.tools.tcp=pen"), HasSubstr("cannot be a tool's name"));
  EXPECT_THAT(problemWith("robots.arm.tools.cup.model=pen"), HasSubstr("'cup' is none"));
  EXPECT_THAT(problemWith("robots.arm.tools.hand.cups=[[0, 0]]"), HasSubstr("for a vacuum tool"));
  EXPECT_THAT(problemWith("robots.arm.tools.cup.cups=[[0, 0], [0.03, 0]]"), HasSubstr("cups 1 and 2 overlap"));
}

TEST(Tools, ARenameIsFollowedByStepsFramesAndSignals) {
  YamlText text(
      kTwoTools + "    - move: {to: {frame: arm/cup/tcp}}\nexpect:\n  - {signal: arm/cup/load, between: [0, 50]}\n",
      "scene.yaml");
  renameEverywhere(text, "arm/cup", "sucker");
  EXPECT_THAT(text.text(), testing::Not(testing::HasSubstr("cup")));
  EXPECT_EQ(sceneFromText(text.text()).robots[0].effectors[1].name(), "sucker");
}

TEST(Tools, AddingOneMakesTheOnlyToolTheFirst) {
  YamlText text(gripScene({"grip"}), "scene.yaml");
  addTool(text, "arm", yamlScalar("vacuum"));
  const Scene scene = sceneFromText(text.text());
  ASSERT_EQ(scene.robots[0].tools.size(), 2);
  EXPECT_EQ(scene.robots[0].tools[0].model.text, "robotiq-2f85");
}

TEST(Tools, AnOperatorWorksOneAfterTheOther) {
  Simulation simulation(sceneFromText(kTwoTools, {"duration=100"}));
  Teleoperator& pendant = simulation.takeOver("arm");
  using enum PendantButton;
  for (const PendantButton button : {Grip, NextTool, Grip, Release}) {
    pendant.press(button);
    for (const double end = simulation.time() + 1.5; simulation.time() < end;) ASSERT_TRUE(simulation.step());
  }
  std::vector<std::string> taught;
  for (const TaughtStep& step : pendant.display().steps) taught.push_back(step.text);
  EXPECT_THAT(taught, testing::ElementsAre("grip: {tool: hand}", "grip: {tool: cup}", "release: {tool: cup}"));
  EXPECT_LT(simulation.robots()[0]->tools.all()[0].gripper->opening(), 0.002);
}

}  // namespace
}  // namespace workcell
