#include "support/corpus.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST_F(Corpus, TheSo101PicksAndPlacesWithItsOneJaw) {
  const Scene scene = sceneFromText(fmt::format(R"(robots:
  r: {{model: "{}", xyz: [0, 0, 0.005]}}
objects:
  cube: {{box: [25 mm, 25 mm, 25 mm], xyz: [0.22, 0.06, 0.0125], mass: 15 g}}
programs:
  r: [{{pick: cube}}, {{place: {{at: {{xyz: [0.22, -0.06, 0.0125]}}}}}}]
)",
                                                (folder / "SO101/so101_new_calib.urdf").string()));
  EXPECT_EQ(scene.robots[0].armJoints.size(), 5);
  EXPECT_EQ(scene.robots[0].fingerJoints.size(), 1);
  const SceneRun run(scene);
  ASSERT_THAT(run, Passes());
  // Each jaw touches it at one point, about which only the pad's dent keeps it from swinging.
  EXPECT_LT(run.peak("r/tool/slip_angle"), 2 * kDegree);
  EXPECT_LT((run.vector("cube/") - Vec3(0.22, -0.06, 0.0125)).norm(), 0.002);
}

TEST_F(Corpus, TheExportedLibraryRobotPicksAndPlacesWithItsOwnHand) {
  const Path file =
      folder / "top assembly with gripper URDF attempt 7/urdf/top_assembly_with_gripper_URDF_attempt_7.urdf";
  const Scene scene = sceneFromText(fmt::format(R"(robots:
  r: {{model: "{}", xyz: [0, 0, 0.71], drive: {{wheels: ["joint_drivewheel_*"], casters: ["joint_swivel*"]}}}}
objects:
  table: {{box: [0.8, 0.5, 0.7], xyz: [0, -0.95, 0.35]}}
  book: {{box: [0.15, 0.04, 0.2], xyz: [0.15, -0.9, 0.8], mass: 0.5}}
programs:
  r: [{{pick: book}}, {{place: {{at: {{xyz: [-0.2, -0.9, 0.8]}}}}}}]
)",
                                                file.string()));
  EXPECT_EQ(scene.robots[0].armJoints.size(), 6);
  const SceneRun run(scene);
  ASSERT_THAT(run, Passes());
  EXPECT_LT((run.vector("book/") - Vec3(-0.2, -0.9, 0.8)).norm(), 0.002);
}

}  // namespace
}  // namespace workcell
