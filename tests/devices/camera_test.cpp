#include <fmt/ranges.h>
#include "record/recording_file.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"
#include "vision/image_file.hpp"

namespace workcell {
namespace {

/// Its steps, given one a line, start on line 10.
std::string cameraScene(const std::vector<std::string>& steps, const std::string& more = "") {
  return fmt::format(R"(robots:
  arm: {{model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85, start: [90 deg, -90 deg, -90 deg, -90 deg, 90 deg, 0]}}
devices:
  eye: {{type: camera, xyz: [1.1, 0, 1.6], rpy: [180 deg, 0, 0], depth_noise: 1 mm}}
objects:
  table: {{box: [0.8, 1.2, 0.5], xyz: [1.1, 0, 0.25]}}
  block: {{box: [55 mm, 55 mm, 75 mm], mass: 0.3, color: "#d9534f", xyz: [1.0, -0.2, 0.5375], rpy: [0, 0, 0.3]}}
programs:
  arm:
    - {}
{})",
                     fmt::join(steps, "\n    - "), more);
}

const std::string kLocateBlock = R"(locate: {camera: eye, box: [55 mm, 55 mm, 75 mm], color: "#d9534f"})";
const std::string kLocateBall = "locate: {camera: eye, sphere: 30 mm";

Vec3 endOf(const SceneRun& run, const std::string& object) {
  return std::ranges::find(run.summary.objects, object, &ObjectSummary::name)->pose.p;
}

TEST(Camera, APictureHasDepthLabelsAndIntrinsicsAndChangesNothing) {
  const Simulation simulation(sceneFromText(cameraScene({"wait: 1"})));
  const CameraPicture picture = simulation.capture("eye");
  const Vec3 pixel = picture.image.intrinsics.matrix() * Vec3(-0.1, 0.2, 1.025) / 1.025;
  const auto top = static_cast<size_t>(640 * std::lround(pixel.y()) + std::lround(pixel.x()));
  EXPECT_NEAR(picture.image.intrinsics.focal, 554.256, 1e-3);
  EXPECT_EQ(picture.names.at(picture.labels[top]), "block");
  EXPECT_NEAR(picture.image.depth[top], 1.025, 0.004);
  EXPECT_GT(picture.image.color.rgba[4 * top], 2 * picture.image.color.rgba[4 * top + 1]);
  EXPECT_EQ(simulation.capture("eye").image.depth, picture.image.depth);
  EXPECT_THROW(simulation.capture("table"), InputError);
}

TEST(Camera, TheLoggedErrorGrowsWithTheCalibrationError) {
  const auto errorWith = [](const std::string& setting) {
    return runScene(cameraScene({kLocateBlock}), {"devices.eye." + setting}).last("eye/error");
  };
  EXPECT_LT(errorWith("latency=0"), 0.0005);
  EXPECT_NEAR(errorWith("position_error=[2 mm, 0, 0]"), 0.002, 0.0004);
  EXPECT_NEAR(errorWith("position_error=[0, 0, 5 mm]"), 0.005, 0.0004);
  // The block is 1.067 m from the camera's y axis.
  EXPECT_NEAR(errorWith("angle_error=[0, 0.5 deg, 0]"), 1.067 * 0.5 * kDegree, 0.0004);
}

TEST(Camera, ItsErrorReachesThePlace) {
  // The fingers close along one side of the block and centre it that way, so the error is along both.
  const SceneRun run = runScene(cameraScene({kLocateBlock, "pick: eye/part", "place: {at: {xyz: [1.0, 0.3, 0.5375]}}"}),
                                {"objects.block.rpy=[0, 0, 0]", "devices.eye.position_error=[3 mm, 3 mm, 0]"});
  EXPECT_THAT(run, Passes());
  EXPECT_GT((endOf(run, "block") - Vec3(1.0, 0.3, 0.5375)).norm(), 0.0025);
}

TEST(Camera, APartThatLooksTheSameUpsideDownIsPlacedAsItWasSeen) {
  const SceneRun run = runScene(cameraScene({kLocateBlock, "pick: eye/part",
                                             "place: {at: {xyz: [1.0, 0.3, 0.5375], rpy: [0, 0, 0]}, within: 1 mm}"}),
                                {"objects.block.rpy=[180 deg, 0, 2]"});
  EXPECT_THAT(run, Passes());
  EXPECT_LT(run.last("eye/angle_error"), kDegree);
}

TEST(Camera, WhatIsNotSeenFailsTheRunUnlessItIsOptional) {
  EXPECT_THAT(runScene(cameraScene({kLocateBall + "}"})), FailsWith("not seen", 10, "'eye' does not see the part"));
  const SceneRun run =
      runScene(cameraScene({kLocateBlock, "wait: 0.1", kLocateBall + ", optional: true}", "pick: eye/part"}));
  EXPECT_THAT(run, FailsWith("missing part", 13, "eye/part"));
  EXPECT_EQ(run.peak("signals/eye/found"), 1);
  EXPECT_EQ(run.last("signals/eye/found"), 0);
}

TEST(Camera, LookingForEverAtACellAtRestIsADeadlock) {
  EXPECT_THAT(
      runScene(cameraScene({"repeat: {until: signal(eye/found), steps: [{" + kLocateBall + ", optional: true}}]}"})),
      FailsWith("never ends", 10, "eye/found"));
}

TEST(Camera, PickTakesTheNextPartThatWasSeenWhenTheFirstIsOutOfReach) {
  const SceneRun run =
      runScene(cameraScene({kLocateBlock, "pick: eye/part"}),
               {"devices.eye.xyz=[1.7, 0, 2.2]", "objects.post={box: [0.1, 0.1, 0.6], xyz: [2.4, 0, 0.3]}",
                "objects.far={box: [55 mm, 55 mm, 75 mm], mass: 0.3, color: '#d9534f', xyz: [2.4, 0, 0.6375]}"});
  EXPECT_THAT(run, Passes());
  EXPECT_GT(endOf(run, "block").z(), 0.58);
}

TEST(Camera, ASightingOnABeltMovesOnWithIt) {
  EXPECT_THAT(runScene(R"(robots:
  arm: {model: irb1600, xyz: [0, 0, 0.3], tool: vacuum}
objects:
  carton: {box: [0.14, 0.1, 0.08], mass: 1, frame: belt, xyz: [-1, 0.05, 0.09], rpy: [0, 0, 0.5], color: "#c49a62"}
devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, 0, 0.7], rpy: [0, 0, 90 deg], speed: 0.2}
  eye: {type: camera, frame: belt, xyz: [-0.8, 0, 1], rpy: [180 deg, 0, 0], depth_noise: 1 mm, latency: 0.3}
programs:
  arm:
    - wait: 0.6
    - locate: {camera: eye, box: [0.14, 0.1, 0.08], color: "#c49a62"}
    - wait: 1
    - pick: {object: eye/part, track: belt}
expect:
  - {object: carton, at: {frame: arm/tcp, xyz: [0, 0, 40 mm]}, within: 1.5 mm}
)"),
              Passes());
}

TEST(Camera, TheRecordingKeepsThePictureAndWhatWasSeen) {
  const ScratchFolder folder;
  RecordingWriter writer(folder / kRecordingFile);
  writer.finish(Simulation(sceneFromText(cameraScene({"wait: 0.2", kLocateBlock})), {&writer}).run());
  const Recording recording = readRecording(folder.path());
  ASSERT_EQ(recording.cameras().size(), 1);
  EXPECT_EQ(recording.bodies().at(recording.cameras()[0].body).owner, "eye");
  EXPECT_EQ(recording.shotAt(0.1), nullptr);
  const CameraShot* shot = recording.shotAt(0.25);
  ASSERT_NE(shot, nullptr);
  EXPECT_EQ(shot->part, "block");
  EXPECT_EQ(shot->line, 11);
  const Image picture = vision::decodeJpeg(shot->jpeg).value();
  int outline = 0;
  for (size_t i = 0; i < picture.rgba.size(); i += 4) outline += picture.rgba[i + 1] > picture.rgba[i] + 150 ? 1 : 0;
  EXPECT_NEAR(outline, 2 * 4 * 35, 100);
}

TEST(Camera, MistakesAreNamed) {
  const auto refusal = [](const std::string& step, const std::string& setting = "seed=1") -> std::string {
    try {
      sceneFromText(cameraScene({step}), {setting});
    } catch (const InputError& error) {
      return error.what();
    }
    return "";
  };
  using testing::HasSubstr;
  EXPECT_THAT(refusal("locate: {camera: table, sphere: 0.1}"), HasSubstr("'table' is not a camera"));
  EXPECT_THAT(refusal("locate: {camera: eye}"), HasSubstr("exactly one of box"));
  EXPECT_THAT(refusal("locate: {camera: eye, mesh: none.stl}"), HasSubstr("none.stl"));
  EXPECT_THAT(refusal("wait: 1", "devices.eye.near=20"), HasSubstr("'far' must be more"));
  EXPECT_THAT(refusal("wait: 1", "devices.eye.pixels=[640.5, 480]"), HasSubstr("whole numbers"));
}

}  // namespace
}  // namespace workcell
