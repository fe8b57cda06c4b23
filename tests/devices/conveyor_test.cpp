#include "support/errors.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

const std::string kBoxOnBelt = R"(duration: 4
devices:
  belt: {type: conveyor, size: [2, 0.4, 0.1], xyz: [0, 0, 0.5], speed: 0.2}
objects:
  box: {box: [0.1, 0.1, 0.1], frame: belt, xyz: [-0.6, 0, 0.1], mass: 1}
)";

Vec3 boxVelocity(const SceneRun& run, size_t from, size_t to) {
  return (run.vector("box/", to) - run.vector("box/", from)) / (run.times[to] - run.times[from]);
}

TEST(Conveyor, CarriesAPartAtItsSpeedWhicheverWayItIsTurned) {
  for (const std::string rpy : {"[0, 0, 0]", "[0, 0, 130 deg]", "[5 deg, -15 deg, -60 deg]"}) {
    const Scene scene = sceneFromText(kBoxOnBelt, {"devices.belt.rpy=" + rpy});
    EXPECT_LT((boxVelocity(SceneRun(scene), 100, 400) - 0.2 * scene.devices[0].X_WD.R.col(0)).norm(), 0.2 * 0.001)
        << rpy;
  }
}

TEST(Conveyor, TakesUpAPartByFrictionAlone) {
  const SceneRun run = runScene(kBoxOnBelt, {"objects.box.friction=0.02"});
  EXPECT_NEAR(boxVelocity(run, 49, 51).x(), 0.02 * kGravity * 0.5, 0.001);
}

TEST(Conveyor, StartsAndStopsWithARampOnItsSignal) {
  const SceneRun run =
      runScene(kBoxOnBelt, {"devices.belt.signal=go", "devices.belt.ramp=0.5",
                            "programs.belt=[{wait: 1}, {set: go}, {wait: 2}, {set: {signal: go, value: false}}]"});
  EXPECT_NEAR(boxVelocity(run, 0, 100).x(), 0, 1e-6);
  EXPECT_NEAR(boxVelocity(run, 124, 126).x(), 0.1, 0.001);
  EXPECT_NEAR(run.last("box/x") - run["box/x"][0], 0.2 * 2, 0.001);
}

TEST(Conveyor, PartsQueueCalmlyAtItsEndStop) {
  const SceneRun run = runScene(
      kBoxOnBelt, {"duration=8", "devices.belt.end_stop=true", "devices.belt.guides=0.12", "objects.box.xyz.0=0.5",
                   "objects.cube={box: [0.08, 0.08, 0.08], xyz: [0.2, 0.005, 0.59], rpy: [0, 0, 0.1], mass: 2}"});
  EXPECT_NEAR(run.last("box/x"), 0.95, 1e-4);
  EXPECT_NEAR(run.last("cube/x"), 0.86, 1e-4);
  for (const std::string part : {"box/", "cube/"})
    EXPECT_LT((run.vector(part) - run.vector(part, 600)).norm(), 1e-5) << part;
}

TEST(Conveyor, HandsAPartToTheNextBelt) {
  const SceneRun run = runScene(
      kBoxOnBelt, {"objects.box.xyz.0=0.8", "devices.next={type: conveyor, xyz: [2.005, 0, 0.5], speed: 0.3}"});
  EXPECT_NEAR(boxVelocity(run, 300, 400).x(), 0.3, 3e-4);
  EXPECT_LT(run["box/z"].maxCoeff() - run["box/z"].minCoeff(), 1e-3);
}

TEST(Conveyor, CanBeAUsersUrdf) {
  const ScratchFolder folder;
  const Path file = folder.write("line.urdf", R"(<robot name="line"><link name="frame"/>
    <joint name="mount" type="fixed"><parent link="frame"/><child link="band"/></joint>
    <link name="band"><collision><geometry><box size="2 0.4 0.1"/></geometry></collision></link></robot>)");
  const SceneRun run =
      runScene(kBoxOnBelt, {"devices.belt.size=null", "devices.belt.model=" + file.string(), "devices.belt.belt=band"});
  EXPECT_NEAR(boxVelocity(run, 100, 400).x(), 0.2, 2e-4);
}

const std::string kFeedLine = R"(devices:
  belt: {type: conveyor, xyz: [0, 0, 0.5], speed: 0.5}
  feeder: {type: source, xyz: [-0.8, 0, 0.6], part: {box: [0.1, 0.1, 0.1], mass: 1}, count: 3, interval: 1, scatter: [0, 0.05]}
  gate: {type: beam, xyz: [0, -0.25, 0.6], rpy: [0, 0, 90 deg]}
  bay: {type: sink, xyz: [0.85, 0, 0.6]}
programs:
  belt:
    - wait_for: {signal: bay/count, value: 3}
)";

TEST(FeedLine, CountsWhatItFeedsAndSeesEachPartGoBy) {
  const SceneRun run = runScene(kFeedLine);
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run["signals/gate/blocked"].sum() * 0.01, 3 * 0.1 / 0.5, 0.03);
  EXPECT_TRUE(run.summary.objects.empty());
  EXPECT_NEAR(run.summary.figures.at(1).value, 3600, 5) << run.summary.figures[1].name;
}

TEST(FeedLine, WaitingForMoreThanWillComeFailsAsSoonAsTheLineIsEmpty) {
  const SceneRun run = runScene(kFeedLine, {"devices.feeder.count=1"});
  EXPECT_THAT(run, FailsWith("never ends", 8, "'belt' waits for 'bay/count'"));
  EXPECT_LT(run.summary.simTime, 3.5);
}

TEST(FeedLine, NamesAMisspeltDeviceSignal) {
  EXPECT_THAT(inputErrorOf([] { runScene(kFeedLine, {"programs.belt.0.wait_for.signal=bay/cuont"}); }),
              HasSubstr("did you mean 'bay/count'"));
}

}  // namespace
}  // namespace workcell
