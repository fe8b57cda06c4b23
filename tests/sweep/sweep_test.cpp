#include "sweep/sweep.hpp"

#include <unistd.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "formats/dh/csv.hpp"
#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"
#include "sweep/workers.hpp"

namespace workcell {
namespace {

/// A ball is dropped. It lands within the run from 0.1 m above the floor, but not from 1 m.
class Sweeps : public testing::Test {
 protected:
  ProcessResult sweep(const std::string& out, std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"sweep", scene, "--vary", "objects.ball.xyz.2=0.2,1.1", "--vary",
                               "objects.ball.mass*=uniform(0.8,1.2)", "--runs", "3", "--out", folder / out});
    return runWorkcell(more);
  }

  std::vector<std::string> column(const std::string& out, const std::string& name) const {
    const std::vector<CsvRow> rows = splitCsv(readText(folder / out / "results.csv"), ',');
    const size_t index = std::ranges::find(rows[0].cells, name) - rows[0].cells.begin();
    std::vector<std::string> cells;
    for (const CsvRow& row : std::span(rows).subspan(1)) cells.push_back(row.cells.at(index));
    return cells;
  }

  void expectSameResults(const std::string& one, const std::string& other) const {
    const std::vector<CsvRow> rows = splitCsv(readText(folder / one / "results.csv"), ',');
    for (const std::string& name : rows[0].cells) {
      EXPECT_TRUE(name == "wall_time" || column(one, name) == column(other, name)) << name;
    }
  }

  std::string mergeError(const std::vector<Path>& names) const {
    std::vector<Path> shards;
    for (const Path& name : names) shards.push_back(folder / name);
    return inputErrorOf([&] { mergeShards(shards, folder / "merged"); });
  }

  ScratchFolder folder;
  std::string scene = folder.write("it's a drop.yaml", R"(format: 1
duration: 0.4
objects:
  ball: {sphere: 0.1, xyz: [{uniform: [-1, 1]}, 0, 0.2], mass: 1}
expect:
  - {object: ball, resting_on: floor}
)");
};

TEST_F(Sweeps, GiveTheSameRowsForAnyNumberOfJobs) {
  ASSERT_EQ(sweep("one", {"--jobs", "1"}).status, 0);
  ASSERT_EQ(sweep("four", {"--jobs", "4"}).status, 0);
  EXPECT_THAT(column("one", "passed"), testing::ElementsAre("true", "true", "true", "false", "false", "false"));
  expectSameResults("one", "four");
  EXPECT_THAT(readText(folder / "one/report.html"),
              AllOf(HasSubstr("3 of 6 passed"), HasSubstr("18.8% to 81.2%"), HasSubstr("expectation")));
}

TEST_F(Sweeps, TheReplayCommandRepeatsItsRow) {
  ASSERT_EQ(sweep("out").status, 0);
  const std::string command = column("out", "replay")[4];
  const ProcessResult replay =
      runProcess({"sh", "-c", "\"$0\"" + command.substr(command.find(' ')) + " --json", workcellProgram()});
  EXPECT_EQ(replay.status, 1);
  EXPECT_EQ(nlohmann::json::parse(replay.out)["failure"]["message"], column("out", "message")[4]);
}

TEST_F(Sweeps, ExitWithOneBelowARequiredRateOrAfterARefusedRun) {
  EXPECT_EQ(sweep("out", {"--require", "50%"}).status, 0);
  EXPECT_EQ(sweep("out", {"--require", "0.51"}).status, 1);
  EXPECT_EQ(sweep("out", {"--require", "95"}).status, 2);
  EXPECT_EQ(runWorkcell({"sweep", scene, "--vary", "objects.ball.mass=-1,1", "--out", folder / "bad"}).status, 1);
  EXPECT_THAT(column("bad", "cause"), testing::ElementsAre("bad input", ""));
}

TEST_F(Sweeps, ResumeWhereTheyStoppedButNotAnotherSweep) {
  ASSERT_EQ(sweep("whole").status, 0);
  ASSERT_EQ(sweep("cut", {"--jobs", "1"}).status, 0);
  const std::vector<std::string> times = column("cut", "wall_time");
  const std::string journal = readText(folder / "cut/sweep.jsonl");
  folder.write("cut/sweep.jsonl", journal.substr(0, journal.find("\"run\":3")));
  EXPECT_THAT(sweep("cut").err, HasSubstr("3 of 6 runs are done"));
  expectSameResults("whole", "cut");
  EXPECT_EQ(column("cut", "wall_time")[2], times[2]);

  writeFile(scene, readText(scene) + "seed: 0\n");
  EXPECT_THAT(sweep("cut").err, HasSubstr("the scene or one of its models differs"));
  EXPECT_EQ(sweep("cut", {"--restart"}).status, 0);
}

TEST_F(Sweeps, ShardsMergeIntoTheWholeSweep) {
  ASSERT_EQ(sweep("whole").status, 0);
  for (const std::string index : {"0", "1", "2"}) ASSERT_EQ(sweep(index, {"--shard", index + "/3"}).status, 0);
  ASSERT_EQ(runWorkcell({"merge", folder / "2", folder / "0", folder / "1", "--out", folder / "merged"}).status, 0);
  expectSameResults("whole", "merged");

  ASSERT_EQ(sweep("other", {"--shard", "1/3", "--seed", "5"}).status, 0);
  EXPECT_THAT(mergeError({"0", "2"}), HasSubstr("missing shard: 1/3"));
  EXPECT_THAT(mergeError({"0", "other", "2"}), HasSubstr("the seed is 0 in one and 5"));
  EXPECT_THAT(mergeError({"0", "1", "1", "2"}), HasSubstr("it is shard 1/3, and so is"));
  const std::string journal = readText(folder / "1/sweep.jsonl");
  folder.write("1/sweep.jsonl", journal.substr(0, journal.size() - 5));
  EXPECT_THAT(mergeError({"0", "1", "2"}), HasSubstr("unfinished, with 1 of 2"));
}

TEST(SweepWorkers, ACrashOrAHangLosesOnlyItsOwnWork) {
  Workers workers;
  workers.start(0, [] { return std::to_string(raise(SIGKILL)); });
  workers.start(
      1, [] { return std::to_string(pause()); }, 0.05);
  workers.start(2, []() -> std::string { throw std::logic_error("broken"); });
  workers.start(3, [] { return std::string(200'000, 'x'); });
  std::map<int, Workers::Outcome> outcomes;
  while (workers.busy() > 0) {
    if (const auto outcome = workers.awaitOne()) outcomes[outcome->id] = *outcome;
  }
  EXPECT_THAT(outcomes[0].trouble, HasSubstr("Killed"));
  EXPECT_TRUE(outcomes[1].timedOut);
  EXPECT_THAT(outcomes[2].trouble, HasSubstr("broken"));
  EXPECT_EQ(outcomes[3].trouble, "");
  EXPECT_EQ(outcomes[3].output.size(), 200'000);
}

}  // namespace
}  // namespace workcell
