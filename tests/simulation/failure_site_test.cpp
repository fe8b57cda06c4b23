#include "cell/proximity.hpp"
#include "core/random.hpp"
#include "record/recording_file.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

constexpr auto kArmBesideWall = R"(robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: {length: 0.2, mass: 0.5}}
objects:
  wall: {box: [0.4, 0.4, 0.4], frame: arm/tcp, xyz: [0, 0, 0.5]}
programs:
  arm:
    - wait: 0.01
)";

Recording recordScene(const Scene& scene) {
  Recording recording;
  recording.summary = Simulation(scene, {&recording}).run();
  return recording;
}

Vec3 tcpAtStart(const Recording& run) {
  const ToolPoint& tool = run.header().tools.at(0);
  return run.pose(tool.body, 0).value() * tool.X_BT.p;
}

TEST(FailureSite, OfABlockedLineIsWhereTheToolMeetsTheWall) {
  const Recording run = recordScene(
      sceneFromText(kArmBesideWall + std::string("    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, 0.4]}}\n")));
  const FailureSite& site = run.summary.site;
  ASSERT_EQ(site.bodies.size(), 2);
  EXPECT_EQ(site.bodies[0], run.header().tools[0].body);
  EXPECT_EQ(run.bodies()[site.bodies[1]].name, "wall");
  const Vec3 down = (run.pose(site.bodies[1], 0)->p - tcpAtStart(run)).normalized();
  EXPECT_NEAR((site.point.value() - tcpAtStart(run)).dot(down), 0.3, 0.003);
  const Pose& ghost = std::ranges::find(site.ghost, site.bodies[0], &BodyPose::body)->pose;
  EXPECT_LT((ghost * run.header().tools[0].X_BT.p - (tcpAtStart(run) + 0.3 * down)).norm(), 0.003);
}

TEST(FailureSite, OfAGoalOutOfReachIsThatGoalAndSurvivesSaving) {
  const ScratchFolder folder;
  folder.write("far.yaml",
               kArmBesideWall +
                   std::string("    - repeat: {times: 2, steps: [wait: 0.01]}\n    - move: {to: {xyz: [4, 0, 1]}}\n"));
  ASSERT_EQ(runWorkcell({"run", folder / "far.yaml", "--out", folder / "out", "--no-picture"}).status, 1);
  const Summary summary = readRecording(folder / "out").summary;
  EXPECT_EQ(summary.site.point.value(), Vec3(4, 0, 1));
  EXPECT_NEAR(summary.site.nearest.value().x(), 1.75, 0.3);
  EXPECT_EQ(summary.site.ghost.size(), 7);
  ASSERT_EQ(summary.rounds.size(), 2);
  EXPECT_EQ(std::tuple(summary.rounds[1].round, summary.rounds[1].rounds, summary.rounds[1].span.line),
            std::tuple(1, 2, 8));
  EXPECT_NEAR(summary.rounds[1].span.start, 0.02, 1e-9);
  EXPECT_NEAR(summary.rounds[1].span.end, 0.03, 1e-9);
  EXPECT_EQ(readText(folder / "out/report.html").find("<img"), std::string::npos);
}

TEST(FailureSite, OfAContactAndOfAnExpectationNameTheirBodies) {
  const Recording hit = recordScene(sceneFromText(kArmBesideWall, {"objects.wall.xyz.2=0.19"}));
  EXPECT_EQ(hit.bodies().at(hit.summary.site.bodies.at(1)).name, "wall");
  EXPECT_LT((hit.summary.site.point.value() - tcpAtStart(hit)).norm(), 0.03);

  const Recording missed =
      recordScene(sceneFromText(kArmBesideWall + std::string("expect: [{object: wall, at: {xyz: [1, 2, 3]}}]")));
  EXPECT_EQ(missed.bodies().at(missed.summary.site.bodies.at(0)).name, "wall");
  EXPECT_LT((missed.summary.site.ghost.at(0).pose.p - Vec3(1, 2, 3)).norm(), 1e-9);
}

TEST(BodySurface, GivesTheGapBetweenABoxAndTheCornerOfAnother) {
  const BodySurface slab(Geometries{{Box{{2, 2, 0.2}}}});
  const Geometries brick{{Box{{0.1, 0.2, 0.3}}}};
  Random random(3);
  const auto draw = [&](double most) { return Vec3(Vec3::NullaryExpr([&] { return random.uniform(-most, most); })); };
  for (int i = 0; i < 100; ++i) {
    const Pose X_WS = poseFromXyzRpy(draw(1), draw(kPi));
    const Pose X_SB = poseFromXyzRpy(draw(0.25) + Vec3(0, 0, 0.3), draw(kPi));
    const Gap gap = slab.gapTo(X_WS, BodySurface(brick), X_WS * X_SB);
    EXPECT_NEAR(gap.distance, std::max(bounds(brick, X_SB).min().z() - 0.1, 0.0), 1e-7);
    EXPECT_NEAR((gap.onFirst - gap.onSecond).norm(), gap.distance, 1e-9);
  }
}

TEST(BodySurface, KnowsCrossedEdgesAndWhatIsWhollyInside) {
  const BodySurface bar(Geometries{{Box{{1, 0.1, 0.1}}, {rotationFromRpy({kPi / 4, 0, 0})}}});
  const Pose across = poseFromXyzRpy({0, 0, 0.5}, {0, 0, kPi / 2});
  EXPECT_NEAR(bar.gapTo({}, bar, across).distance, 0.5 - 0.1 * std::sqrt(2), 1e-7);
  EXPECT_EQ(bar.gapTo({}, bar, across, 0.3).distance, kInfinity);
  EXPECT_EQ(bar.gapTo({}, BodySurface(Geometries{{Sphere{0.01}}}), {}).distance, 0);
  EXPECT_NEAR(BodySurface::floor().gapTo({}, bar, across).distance, 0.5 - 0.05 * std::sqrt(2), 1e-7);
}

TEST(SceneAsRun, RepeatsTheRunWithItsSettingsItsSeedAndItsFiles) {
  const ScratchFolder folder;
  folder.write("wedge.obj", "v 0 0 0\nv .3 0 0\nv 0 .3 0\nv 0 0 .3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
  folder.write("cell.yaml", R"(# Two balls
duration: 0.1
objects:
  wedge: {mesh: wedge.obj, xyz: [2, 0, 0]}
  one: {sphere: 0.1, mass: 1, xyz: &high [0, 0, 1]}
  other: {sphere: 0.1, mass: 1, frame: wedge, xyz: *high}
  drawn: {sphere: 0.1, mass: 1, xyz: [4, 0, {uniform: [1, 2]}]}
)");
  // A setting inside an anchor leaves its aliases alone, which the text can only say by writing them out.
  for (const std::string setting : {"objects.drawn.xyz.0=5", "objects.one.xyz.2=3"}) {
    ASSERT_EQ(runWorkcell({"run", folder / "cell.yaml", "--set", setting, "--seed", "7", "--out", folder / "first",
                           "--no-picture"})
                  .status,
              0);
    const std::string log = readText(folder / "first/log.csv");
    const Path copy = folder / "first/scene-as-run.yaml";
    EXPECT_EQ(readText(copy).starts_with("# Two balls"), setting.starts_with("objects.drawn"));
    const ProcessResult again = runWorkcell({"run", copy, "--out", folder / "first", "--no-picture"});
    ASSERT_EQ(again.status, 0) << again.err;
    EXPECT_TRUE(readText(folder / "first/log.csv") == log) << readText(copy);
  }
}

}  // namespace
}  // namespace workcell
