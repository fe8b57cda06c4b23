#include "core/text.hpp"
#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class RunOutput : public testing::Test {
 protected:
  std::vector<std::string> filesWritten() const {
    std::vector<std::string> names;
    for (const auto& file : std::filesystem::directory_iterator(out)) names.push_back(file.path().filename());
    std::ranges::sort(names);
    return names;
  }

  ScratchFolder folder;
  std::string scene =
      folder.write("hold.yaml", "format: 1\nduration: 0.2\nrobots:\n  arm: {model: ur3, xyz: [0, 0, 1]}\n");
  Path out = folder / "out";
  std::string svg = folder / "plot.svg";
};

TEST_F(RunOutput, StandsBesideOtherFilesAndPlotsWithoutItsScene) {
  createFolder(out);
  writeFile(out / "notes.txt", "mine");
  ASSERT_EQ(runWorkcell({"run", scene, "--out", out}).status, 0);
  EXPECT_THAT(filesWritten(), testing::ElementsAre("log.csv", "notes.txt", "recording.bin", "report.html",
                                                   "scene-as-run.yaml", "summary.json", "torques.svg"));
  std::filesystem::remove(scene);
  std::filesystem::rename(out, folder / "moved");
  ASSERT_EQ(runWorkcell({"plot", folder / "moved", "--out", svg}).status, 0);
  EXPECT_THAT(readText(svg), AllOf(HasSubstr("/tau"), testing::Not(HasSubstr("/qd"))));
}

TEST_F(RunOutput, TwoRunsAreOverlaidAndMistakesAreNamed) {
  const Path other = folder / "other";
  ASSERT_EQ(runWorkcell({"run", scene, "--out", out}).status, 0);
  ASSERT_EQ(runWorkcell({"run", scene, "--set", "duration=0.1", "--out", other}).status, 0);
  ASSERT_EQ(runWorkcell({"plot", out, other, "--signals", "arm/tcp/z", "--out", svg}).status, 0);
  EXPECT_THAT(readText(svg), AllOf(HasSubstr("arm/tcp/z, m"), HasSubstr(out.string()), HasSubstr(other.string())));
  const ProcessResult unknown = runWorkcell({"plot", out, "--signals", "arm/tcp/eror", "--out", svg});
  EXPECT_EQ(unknown.status, 2);
  EXPECT_THAT(unknown.err, HasSubstr("did you mean 'arm/tcp/error'"));
  EXPECT_THAT(runWorkcell({"plot", out, "--from", "5", "--out", svg}).err, HasSubstr("lasts 0.2 s"));
}

TEST_F(RunOutput, AFullDiskLeavesWholeRowsTheSummaryAndNothingStale) {
  ASSERT_EQ(runWorkcell({"run", scene, "--out", out}).status, 0);
  const ProcessResult result =
      runProcess({"prlimit", "--fsize=200000", workcellProgram(), "run", scene, "--set", "duration=20", "--out", out});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, AllOf(HasSubstr("cannot write"), HasSubstr("incomplete")));
  EXPECT_THAT(filesWritten(), testing::ElementsAre("log.csv", "recording.bin", "summary.json"));
  EXPECT_THAT(readText(out / "summary.json"), HasSubstr("\"sim_time\": 20"));
  const std::vector<std::string> rows = split(readText(out / "log.csv"), '\n');
  ASSERT_GT(rows.size(), 10);
  EXPECT_EQ(rows.back(), "");
  EXPECT_EQ(split(rows[rows.size() - 2], ',').size(), split(rows[0], ',').size());
}

TEST_F(RunOutput, AFolderThatCannotBeMadeIsSaidBeforeTheRun) {
  const ProcessResult result = runWorkcell({"run", scene, "--out", scene + "/out"});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, HasSubstr("cannot create this folder"));
}

}  // namespace
}  // namespace workcell
