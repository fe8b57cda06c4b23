#include "support/scenes.hpp"

namespace workcell {
namespace {

struct GraspCase {
  const char* tool;
  double force;
  double friction;
};

/// Lifts slowly a block that weighs this share of what friction can bear.
SceneRun liftShare(const GraspCase& it, double share) {
  return runScene(
      gripScene({fmt::format("grip: {}", it.force), "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}, duration: 4}"}),
      {fmt::format("objects.block.mass={}", share * 2 * it.friction * it.force / kGravity),
       fmt::format("objects.block.friction={}", it.friction), fmt::format("robots.arm.tool={}", it.tool),
       "objects.block.box.2=0.16", "objects.block.xyz.2=0.06", "objects.table.xyz.2=-0.105",
       "robots.arm.limits.tool_acceleration=0.2"});
}

TEST(Grip, APartLiftsOnlyIfFrictionBearsItsWeight) {
  for (const GraspCase& it :
       {GraspCase{"robotiq-2f85", 20, 0.8}, {"robotiq-2f85", 100, 0.2}, {"parallel-gripper", 40, 0.5}}) {
    SCOPED_TRACE(fmt::format("{}, {} N", it.tool, it.force));
    const SceneRun light = liftShare(it, 0.93);
    EXPECT_THAT(light, Passes());
    EXPECT_NEAR(light.last("block/z") - light["block/z"][0], 0.1, 2e-4);
    EXPECT_NEAR(light.last("arm/tool/force"), it.force, 0.01 * it.force);
    const SceneRun heavy = liftShare(it, 1.07);
    EXPECT_THAT(heavy, FailsWith("part lost", 9, "'block'"));
    EXPECT_LT(heavy.peak("block/z") - heavy["block/z"][0], 0.002);
  }
}

TEST(Grip, APartHeldSidewaysDoesNotCreep) {
  const SceneRun run = runScene(gripScene({"grip: 40", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.3]}}",
                                           "move_l: {to: {frame: arm/tcp, rpy: [0, 90 deg, 0]}}", "wait: 10"}));
  ASSERT_THAT(run, Passes());
  EXPECT_LT(run.summary.robots[0].slip, 2e-4);
  EXPECT_LT((run.vector("block/") - run.vector("block/", run.times.size() - 900)).norm(), 1e-6);
  EXPECT_LT((run.vector("arm/tcp/f") - Vec3(0, 0, -0.5 * kGravity)).norm(), 0.01);
}

TEST(Grip, ReleaseOpensToItsWidthAndLeavesThePart) {
  const SceneRun run =
      runScene(gripScene({"grip: 60", "release: 70 mm", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}"}));
  EXPECT_THAT(run, Passes());
  EXPECT_NEAR(run.last("arm/tool/gap"), 0.07, 2e-4);
  EXPECT_LT((run.vector("block/") - run.vector("block/", 0)).norm(), 2e-4);
}

TEST(Grip, WarnsOfTooMuchForceAndOfEmptyFingers) {
  const SceneRun strong = runScene(gripScene({"grip: 500", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}"}));
  EXPECT_THAT(strong.summary.warnings, testing::ElementsAre(testing::HasSubstr("at most 235 N")));
  EXPECT_NEAR(strong.last("arm/tool/force"), 235, 2);
  const SceneRun empty = runScene(gripScene({"move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}", "grip"}));
  EXPECT_THAT(empty.summary.warnings, testing::ElementsAre(testing::HasSubstr("no loose part")));
}

TEST(PickAndPlace, HandlesBoxesAndCylindersFromAboveAndFromTheSide) {
  const std::string scene = R"(robots: {arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}}
objects:
  table: {box: [0.4, 1.2, 0.7], xyz: [1.1, 0, 0.35]}
programs: {arm: [pick: {object: part}, place: {at: {}}]}
expect: [{object: part, within: 1 mm, at: {}}, {object: part, resting_on: table}]
)";
  const char* can = "cylinder: {radius: 0.03, length: 0.2}";
  const std::tuple<const char*, const char*, double, const char*> kJobs[] = {
      {"box: [0.12, 0.04, 0.05]", "0, 0, 0.5", 0.725, "top"},
      {"box: [0.05, 0.05, 0.2]", "0, 0, 0", 0.8, "side"},
      {can, "0, 0, 0", 0.8, "top"},
      {can, "0, 0, 0", 0.8, "side"},
      {can, "90 deg, 0, 0", 0.73, "any"},
  };
  for (const auto& [shape, rpy, height, from] : kJobs) {
    const std::string goal = fmt::format("{{xyz: [1.05, 0.3, {}], rpy: [{}]}}", height, rpy);
    EXPECT_THAT(runScene(scene, {fmt::format("objects.part={{{}, rpy: [{}], xyz: [1.05, -0.3, {}], mass: 0.6}}", shape,
                                             rpy, height),
                                 fmt::format("programs.arm.0.pick.from={}", from), "programs.arm.1.place.at=" + goal,
                                 "expect.0.at=" + goal}),
                Passes())
        << shape << " from " << from;
  }
}

TEST(PickAndPlace, SayWhyTheyCannot) {
  EXPECT_THAT(runScene(gripScene({"place: {at: {frame: block}}"})), FailsWith("nothing held", 8, "'arm'"));
  EXPECT_THAT(runScene(gripScene({"grip", "pick: block"})), FailsWith("hands full", 9, "'block'"));
  EXPECT_THAT(runScene(gripScene({"pick: crate"}), {"objects.crate={box: [0.2, 0.2, 0.2], xyz: [0, 1, 0.1], mass: 1}"}),
              FailsWith("no grasp", 8, "'crate'"));
  EXPECT_THAT(runScene(gripScene({"grip", "place: {at: {xyz: [4, 0, 1]}}"})), FailsWith("out of reach", 9, "'block'"));
}

}  // namespace
}  // namespace workcell
