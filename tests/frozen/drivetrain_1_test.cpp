// Every later release must pass this test with the file in drivetrain-1/ as it is. Add to them; never edit them.

#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(Drivetrain1, EveryKeyMeansWhatItDid) {
  const Scene scene = parseScene(
      "robots: {arm: {model: ur20, xyz: [0, 0, 0.5], drivetrain: drive.yaml}}\n"
      "programs: {arm: [move_j: {joints: {shoulder_pan: 1}, duration: 5}]}",
      dataFolder() / "tests/frozen/drivetrain-1/scene.yaml");
  const Robot& robot = *scene.robots[0].robot;
  EXPECT_NEAR(robot.joint(0).effortAt(85 * kDegree), 450, 1e-9);
  EXPECT_NEAR(robot.joint(0).velocity, 110 * kDegree, 1e-12);
  EXPECT_NEAR(robot.joint(2).effortAt(1.5), 3.5 * 75, 1e-9);
  EXPECT_NEAR(robot.joint(2).rotorInertia, 2, 1e-12);
  EXPECT_EQ(robot.links()[robot.link("wrist_1_link")].inertia.mass, 2.75);
  EXPECT_EQ(robot.links()[robot.link("tool0")].inertia.mass, 2.5);
  const Shaft& coupled = robot.shafts().back();
  EXPECT_EQ(
      std::tuple(coupled.coordinate, coupled.other, coupled.ratio, coupled.friction, coupled.damping, coupled.inertia),
      std::tuple(5, 4, -1.0, 2.0, 1.5, 0.25));

  const SceneRun run(scene);
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run.summary.robots[0].joints[0].meanTorque, 40 + 60 * 0.2, 0.1);
  const std::vector<JointSizing>& joints = run.summary.sizing[0].joints;
  EXPECT_EQ(joints[0].ratedTorque, 300);
  EXPECT_EQ(joints[2].ratedTorque, 150);
  EXPECT_NEAR(joints[0].motor->rmsTorque / (run.summary.robots[0].joints[0].rmsTorque / 120 / 0.8), 1, 0.02);
}

}  // namespace
}  // namespace workcell
