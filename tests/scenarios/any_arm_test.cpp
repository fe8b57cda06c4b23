#include "support/corpus.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// Only the robot's entry changes, and the bench moves to where it can reach.
SceneRun moveBlockWith(const std::string& robot, double reach) {
  return runScene(fmt::format(R"(robots:
  arm: {{{}}}
objects:
  bench: {{box: [0.16, 0.5, 0.02], xyz: [{}, 0, 0.01]}}
  block: {{box: [0.04, 0.04, 0.05], frame: bench, xyz: [0, -0.15, 0.035], mass: 0.2}}
programs:
  arm:
    - pick: block
    - place: {{at: {{frame: bench, xyz: [0, 0.15, 0.035]}}}}
expect:
  - {{object: block, at: {{frame: bench, xyz: [0, 0.15, 0.035]}}, within: 1 mm}}
  - {{object: block, resting_on: bench}}
)",
                              robot, reach));
}

TEST(AnyArm, OnePickAndPlaceSceneServesEveryBuiltInArmAndGripper) {
  const std::pair<const char*, double> kArms[] = {{"model: ur3, tool: robotiq-2f85", 0.3},
                                                  {"model: ur3-long, tool: robotiq-2f85", 0.6},
                                                  {"model: ur20, tool: parallel-gripper", 1},
                                                  {"model: irb1600, tool: robotiq-2f85", 0.9},
                                                  {"model: kr210, tool: parallel-gripper", 1.8}};
  for (const auto& [robot, reach] : kArms) EXPECT_THAT(moveBlockWith(robot, reach), Passes()) << robot;
}

}  // namespace

TEST_F(Corpus, OnePickAndPlaceSceneServesOtherMakersArms) {
  const std::tuple<const char*, const char*, double> kArms[] = {
      {"ur_description/urdf/ur.urdf.xacro",
       "args: {name: ur3, ur_type: ur3}, tool: robotiq-2f85, start: [0, -1.57, 1.57, -1.57, -1.57, 0]", 0.3},
      {"kuka_iiwa/model.urdf", "tool: robotiq-2f85", 0.55},
      {"moveit_resources_panda_description/urdf/panda.urdf", "start: [0, -0.785, 0, -2.356, 0, 1.571, 0.785]", 0.5},
      {"abb_irb2400_support/urdf/irb2400.xacro", "tool: robotiq-2f85", 1},
  };
  for (const auto& [file, rest, reach] : kArms) {
    EXPECT_THAT(moveBlockWith(fmt::format("model: '{}', {}", (folder / file).string(), rest), reach), Passes()) << file;
  }
}

}  // namespace workcell
