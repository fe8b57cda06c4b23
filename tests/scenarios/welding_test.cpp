#include "record/recording_file.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

TEST(Welding, KeepsItsSpeedAndItsLineOnEverySeam) {
  const SceneRun run(builtinScene("welding"), 10);
  ASSERT_THAT(run, Passes());
  EXPECT_THAT(run.summary.warnings, testing::IsEmpty());
  ASSERT_EQ(run.summary.paths.size(), 3);
  for (const PathRecord& path : run.summary.paths) {
    EXPECT_NEAR(path.leastSpeed, 0.02, 1e-4);
    EXPECT_NEAR(path.mostSpeed, 0.02, 1e-4);
    EXPECT_LT(path.deviation, 2e-5);
  }
  const PathRecord& pipe = run.summary.paths[2];
  EXPECT_NEAR(pipe.length, 2 * kPi * 0.0815, 2e-5);
  // The table does the work: in the world, the torch all but stands still.
  const auto rowAt = [](double time) { return static_cast<size_t>(10 * time); };
  EXPECT_LT((run.vector("arm/tcp/", rowAt(pipe.start + 12)) - run.vector("arm/tcp/", rowAt(pipe.start + 1))).norm(),
            0.01);
}

TEST(Welding, TheBeadRidesRoundThePipeInASavedRun) {
  const ScratchFolder folder;
  RecordingWriter writer(folder.path() / kRecordingFile);
  writer.finish(Simulation(builtinScene("welding"), {&writer}, 10).run());
  const Recording recording = readRecording(folder.path());
  double length = 0;
  for (const Mark& mark : recording.marks(recording.times().size() - 1)) {
    if (recording.bodies()[mark.body].name != "base") continue;
    ASSERT_NEAR(mark.line.to.head<2>().norm(), 0.0815, 5e-4);
    length += (mark.line.to - mark.line.from).norm();
  }
  EXPECT_NEAR(length, 2 * kPi * 0.0815, 0.003);
  ASSERT_EQ(recording.summary.paths.size(), 3);
  EXPECT_GT(recording.summary.paths[2].profile.size(), 300);
}

TEST(Welding, WorkThatIsNotWhereItIsBelievedShowsAsPathError) {
  const SceneRun run(builtinScene("welding", {{"objects.base.position_error=[0, 0, 1 mm]"}}), 10);
  EXPECT_THAT(run, FailsWith("expectation", testing::Gt(0), "arm/pen/error"));
  EXPECT_NEAR(run.summary.paths.at(2).deviation, 0.001, 2e-5);
}

}  // namespace
}  // namespace workcell
