#include "support/corpus.hpp"

#include "physics/collision/collision_checker.hpp"
#include "support/robots.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// Its own start, unless that has the robot inside itself, as the Panda's zero pose has.
VecX clearPoseOf(const RobotSpec& spec) {
  CollisionChecker checker(*spec.robot, spec.tcp);
  checker.setRootPose(spec.X_WR);
  Random random(1);
  VecX q = spec.q;
  for (int tries = 0; tries < 200 && checker.collision(q); ++tries) {
    const VecX other = randomPositions(*spec.robot, random);
    for (const int joint : spec.armJoints) q[joint] = (spec.q[joint] + other[joint]) / 2;
  }
  return q;
}

/// The root is bolted in mid-air, so that robots with wheels or legs are held as arms are.
void expectHoldsStill(const Path& file, const std::vector<std::string>& settings = {}) {
  SCOPED_TRACE(file);
  Scene scene = sceneFromText(
      fmt::format("duration: 2\nrobots: {{it: {{model: '{}', xyz: [0, 0, 3]}}}}", file.string()), settings);
  RobotSpec& spec = scene.robots[0];
  spec.q = clearPoseOf(spec);
  const SceneRun run(scene);
  ASSERT_THAT(run, Passes());
  for (int i = 0; i < spec.robot->dof(); ++i) {
    const std::string& joint = spec.robot->joint(i).name;
    EXPECT_LT((run["it/" + joint + "/q"].array() - spec.q[i]).abs().maxCoeff(), 1e-6) << joint;
  }
}

TEST(HoldingAPose, RobotsFromDhTables) {
  for (const auto& table : std::filesystem::directory_iterator(dataFolder() / "tests/formats/tables")) {
    expectHoldsStill(table.path());
  }
}

}  // namespace

TEST_F(Corpus, EveryRobotHoldsAPoseForTwoSeconds) {
  for (const CorpusEntry& entry : entries) {
    if (entry.robot == "hyq") continue;  // a quadruped, whose thighs lie within the hull of its trunk
    std::vector<std::string> settings;
    for (const auto& [name, value] : entry.args) settings.push_back(fmt::format("robots.it.args.{}={}", name, value));
    // These two files give placeholder torque limits, too low for the robot's own weight.
    if (entry.robot == "kuka_kr210" || entry.robot == "simple_humanoid") {
      settings.emplace_back("robots.it.limits.torque=10000");
    }
    expectHoldsStill(entry.file, settings);
  }
}

}  // namespace workcell
