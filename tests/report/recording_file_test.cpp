#include "report/recording_file.hpp"

#include "core/random.hpp"
#include "formats/scene/scene_file.hpp"
#include "report/run_folder.hpp"
#include "report/summary_json.hpp"
#include "simulation/simulation.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class RecordingFile : public testing::Test {
 protected:
  RecordingFile() {
    const std::string text =
        "format: 1\nduration: 0.1\nrobots:\n  hand: {model: parallel-gripper}\n"
        "objects:\n  ball: {sphere: 0.1, xyz: [1, 0, 0.11], mass: 1}\n";
    RunFolder files(folder.path());
    live.summary = Simulation(parseScene(text, "drop.yaml"), {&files, &live}).run();
    files.finish(live.summary);
    bytes = readBytes(folder / kRecordingFile);
  }

  ScratchFolder folder;
  Recording live;
  std::string bytes;
};

TEST_F(RecordingFile, ReadsBackWhatWasRecorded) {
  const Recording saved = readRecording(folder.path());
  ASSERT_EQ(saved.times(), live.times());
  ASSERT_EQ(saved.bodies().size(), live.bodies().size());
  EXPECT_EQ(summaryJson(saved.summary), summaryJson(live.summary));
  EXPECT_EQ(saved.header().sceneText, live.header().sceneText);
  const size_t last = live.times().size() - 1;
  EXPECT_EQ(saved.contacts(last).at(0).force, live.contacts(last).at(0).force);
  for (size_t i = 0; i < live.header().channels.size(); ++i) {
    EXPECT_EQ(saved.value(i, last), live.value(i, last));
    EXPECT_EQ(saved.span(i, last).high, live.span(i, last).high);
  }
  for (size_t i = 0; i < live.bodies().size(); ++i) {
    EXPECT_LT(poseError(saved.pose(i, last).value(), live.pose(i, last).value()).norm(), 1e-6);
    EXPECT_EQ(bounds(saved.bodies()[i].visuals).max(), bounds(live.bodies()[i].visuals).max());
  }
}

TEST_F(RecordingFile, OneThatWasCutShortPlaysAsFarAsItGoes) {
  folder.write(kRecordingFile, bytes.substr(0, bytes.size() - 1000));
  const Recording saved = readRecording(folder.path());
  EXPECT_LT(saved.times().size(), live.times().size());
  EXPECT_THAT(saved.summary.failure.value().message, HasSubstr("cut short"));
}

TEST_F(RecordingFile, DamageIsAnInputErrorOrHarmless) {
  Random random(1);
  int refused = 0;
  for (int i = 0; i < 200; ++i) {
    std::string damaged = bytes;
    const size_t offset = random.index(i % 3 == 0 ? bytes.size() : 3000);
    damaged[i % 2 == 0 ? offset : bytes.size() - 1 - offset] = static_cast<char>(random.index(256));
    folder.write(kRecordingFile, damaged);
    refused += static_cast<int>(inputErrorOf([&] { readRecording(folder.path()); }) != "(no error)");
  }
  EXPECT_GT(refused, 0);
  bytes[bytes.find('\n') + 1] = 9;
  folder.write(kRecordingFile, bytes);
  EXPECT_THAT(inputErrorOf([&] { readRecording(folder.path()); }), HasSubstr("version 9"));
}

}  // namespace
}  // namespace workcell
