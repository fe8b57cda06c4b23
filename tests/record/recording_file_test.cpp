#include "record/recording_file.hpp"

#include "core/checksum.hpp"
#include "core/data_folder.hpp"
#include "core/random.hpp"
#include "report/summary_json.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

constexpr size_t kFirstRecordAt = 23;
constexpr size_t kRecordHeadBytes = 12;

std::string fourBytes(size_t number) { return {reinterpret_cast<const char*>(&number), 4}; }

std::string recordBytes(const std::string& tag, const std::string& content) {
  return tag + fourBytes(content.size()) + fourBytes(checksum(content)) + content;
}

/// Each tag with its content, read as the manual describes the file.
std::vector<std::pair<std::string, std::string>> recordsOf(const std::string& file) {
  std::vector<std::pair<std::string, std::string>> records;
  for (size_t at = kFirstRecordAt; at < file.size(); at += kRecordHeadBytes + records.back().second.size()) {
    uint32_t size = 0;
    std::memcpy(&size, &file[at + 4], 4);
    records.emplace_back(file.substr(at, 4), file.substr(at + kRecordHeadBytes, size));
  }
  return records;
}

class RecordingFile : public testing::Test {
 protected:
  RecordingFile() {
    const std::string text =
        "format: 1\nduration: 0.1\nrobots:\n  hand: {model: parallel-gripper}\n"
        "objects:\n  ball: {sphere: 0.1, xyz: [1, 0, 0.11], rpy: [1, 2, 3], mass: 1}\n";
    RecordingWriter writer(folder / kRecordingFile);
    live.summary = Simulation(parseScene(text, "drop.yaml"), {&writer, &live}).run();
    writer.finish(live.summary);
    bytes = readBytes(folder / kRecordingFile);
  }

  Recording readBack(const std::string& content) {
    folder.write(kRecordingFile, content);
    return readRecording(folder.path());
  }

  void expectSameSamples(const Recording& saved) const {
    for (size_t sample = 0; sample < saved.times().size(); ++sample) {
      ASSERT_EQ(saved.times()[sample], live.times().at(sample));
      ASSERT_EQ(saved.contacts(sample).size(), live.contacts(sample).size());
      for (size_t i = 0; i < live.header().channels.size(); ++i) {
        ASSERT_EQ(saved.value(i, sample), live.value(i, sample));
        ASSERT_EQ(saved.span(i, sample).low, live.span(i, sample).low);
        ASSERT_EQ(saved.span(i, sample).high, live.span(i, sample).high);
      }
      for (size_t i = 0; i < live.bodies().size(); ++i) {
        ASSERT_LT(poseError(saved.pose(i, sample).value(), live.pose(i, sample).value()).norm(), 1e-6);
      }
    }
  }

  ScratchFolder folder;
  Recording live;
  std::string bytes;
};

TEST_F(RecordingFile, ReadsBackWhatWasRecorded) {
  const Recording saved = readRecording(folder.path());
  ASSERT_EQ(saved.times(), live.times());
  ASSERT_EQ(saved.bodies().size(), live.bodies().size());
  expectSameSamples(saved);
  EXPECT_EQ(summaryJson(saved.summary), summaryJson(live.summary));
  EXPECT_EQ(saved.header().sceneText, live.header().sceneText);
  const size_t last = live.times().size() - 1;
  EXPECT_EQ(saved.contacts(last).at(0).force, live.contacts(last).at(0).force);
  for (size_t i = 0; i < live.bodies().size(); ++i) {
    EXPECT_EQ(bounds(saved.bodies()[i].visuals).max(), bounds(live.bodies()[i].visuals).max());
  }
}

TEST_F(RecordingFile, OneThatIsCutShortOrDamagedPlaysAsFarAsItIsWhole) {
  const size_t samplesAt = bytes.find("SMPL", bytes.find("SMPL") + 1);
  for (size_t at = samplesAt; at < bytes.size(); at += 37) {
    const Recording cut = readBack(bytes.substr(0, at));
    expectSameSamples(cut);
    EXPECT_THAT(cut.summary.failure.value().message, HasSubstr("cut short"));
  }
  bytes[bytes.rfind("SMPL") + kRecordHeadBytes + 10] ^= 1;
  EXPECT_EQ(readBack(bytes).times().size(), live.times().size() - 1);
  EXPECT_THAT(inputErrorOf([&] { readBack(bytes.substr(0, 100)); }), HasSubstr("before its first sample"));
}

TEST_F(RecordingFile, SkipsRecordsOfLaterReleases) {
  std::string later = bytes.substr(0, kFirstRecordAt);
  for (const auto& [tag, content] : recordsOf(bytes))
    later += recordBytes("NEW!", "anything") + recordBytes(tag, content);
  const Recording saved = readBack(later);
  EXPECT_EQ(saved.times(), live.times());
  EXPECT_TRUE(saved.summary.passed);
}

TEST_F(RecordingFile, RefusesNewerVersionsAndOtherFiles) {
  bytes[bytes.find('\n') + 1] = 9;
  EXPECT_THAT(inputErrorOf([&] { readBack(bytes); }), AllOf(HasSubstr("version 9"), HasSubstr("newer Workcell")));
  EXPECT_THAT(inputErrorOf([&] { readBack("time,x\n"); }), HasSubstr("not a Workcell recording"));
  EXPECT_THAT(inputErrorOf([&] { readRecording(folder / "absent"); }), HasSubstr("there is no recording.bin"));
}

TEST_F(RecordingFile, WrongContentUnderARightChecksumIsNoticedOrHarmless) {
  Random random(1);
  const auto records = recordsOf(bytes);
  int noticed = 0;
  for (int i = 0; i < 300; ++i) {
    const auto* victim = &records[random.index(records.size())];
    std::string damaged = bytes.substr(0, kFirstRecordAt);
    for (const auto& entry : records) {
      std::string content = entry.second;
      if (&entry == victim)
        content[random.index(std::min<size_t>(content.size(), 2000))] = static_cast<char>(random.next());
      damaged += recordBytes(entry.first, content);
    }
    bool passed = false;
    inputErrorOf([&] { passed = readBack(damaged).summary.passed; });
    noticed += passed ? 0 : 1;
  }
  EXPECT_GT(noticed, 30);
}

/// Every later release must read this folder as it is. Its scene, a ball in free fall, is inside the recording.
TEST(RecordingContent, AFrozenRunOfVersionOneStillReads) {
  const Recording saved = readRecording(dataFolder() / "tests/record/frozen-run");
  ASSERT_EQ(saved.times().size(), 21);
  EXPECT_TRUE(saved.summary.passed);
  EXPECT_EQ(saved.summary.checks.size(), 1);
  EXPECT_EQ(saved.summary.steps.at(0).name, "wait");
  EXPECT_EQ(saved.summary.robots.at(0).joints.at(0).name, "joint1");
  EXPECT_EQ(saved.header().settings.at(0), "objects.ball.mass=2");
  const double height = saved.value(saved.findChannel("ball/z").value(), 20);
  EXPECT_NEAR(height, 1 - kGravity * square(0.2) / 2, 0.002);
  const auto ball = std::ranges::find(saved.bodies(), "ball", &CellBody::name);
  ASSERT_NE(ball, saved.bodies().end());
  EXPECT_EQ(saved.pose(ball - saved.bodies().begin(), 20).value().p.z(), height);
  const auto wedge = std::ranges::find(saved.bodies(), "wedge", &CellBody::name);
  ASSERT_NE(wedge, saved.bodies().end());
  EXPECT_EQ(bounds(wedge->visuals).sizes(), Vec3(0.5, 0.25, 0.125));
}

TEST(RecordingContent, KeepsInkRaysPartsThatComeAndGoAndOneCopyOfAMesh) {
  const ScratchFolder folder;
  const auto mesh = std::make_shared<const Mesh>(Mesh{{{std::vector<Vertex>(1000), {0, 1, 2}}}});
  const CellBody part{.name = "part", .visuals = {{MeshShape{mesh}}}};
  const LineSegment first{{0, 0, 0}, {1, 0, 0}};
  const LineSegment second{{1, 0, 0}, {1, 2, 0}};
  RecordingWriter writer(folder / kRecordingFile);
  writer.start({.settings = {"seed=3"}});
  writer.add({.time = 0, .added = {part}, .moved = {{0}}});
  writer.add({.time = 1, .added = {part}, .moved = {{1}}, .ink = {first}, .rays = {first, second}});
  writer.add({.time = 2, .removed = {0}, .ink = {second}});
  writer.add({.time = 3, .planned = {{"arm", {{1, 2, 3}}}}, .rays = {second}});
  writer.finish({.drawings = {{.robot = "arm", .strokes = {{{0, 0}, {1, 2}}}, .force = 5}}, .figures = {{"parts", 7}}});

  const Recording saved = readRecording(folder.path());
  EXPECT_LT(std::filesystem::file_size(folder / kRecordingFile), 1.5 * 1000 * sizeof(Vertex));
  EXPECT_EQ(saved.header().settings.at(0), "seed=3");
  EXPECT_TRUE(saved.pose(0, 1) && !saved.pose(0, 2) && !saved.pose(1, 0) && saved.pose(1, 3));
  for (size_t sample = 0; sample < 4; ++sample) {
    EXPECT_EQ(saved.ink(sample).size(), (std::array<size_t, 4>{0, 1, 2, 2}[sample]));
    EXPECT_EQ(saved.rays(sample).size(), (std::array<size_t, 4>{0, 2, 2, 1}[sample]));
  }
  EXPECT_EQ(saved.ink(3).back().to, second.to);
  EXPECT_EQ(saved.plannedPaths(3).at(0)->points.at(0), Vec3(1, 2, 3));
  EXPECT_EQ(saved.summary.drawings.at(0).strokes.at(0).at(1), Vec2(1, 2));
  EXPECT_EQ(saved.summary.figures.at(0).value, 7);
}

}  // namespace
}  // namespace workcell
