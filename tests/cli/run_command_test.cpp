#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

TEST(RunCommand, CtrlCKeepsTheOutputSoFar) {
  const ScratchFolder folder;
  const std::string script = R"sh(
    set -m
    "$1" run pick-and-place --set duration=5000 --rate 1 --out "$2" &
    until [ -s "$2/log.csv" ]; do sleep 0.05; done
    kill -INT $!
    wait $!)sh";
  EXPECT_EQ(runProcess({"bash", "-c", script, "bash", workcellProgram(), (folder / "out").string()}).status, 1);
  const auto summary = nlohmann::json::parse(readText(folder / "out/summary.json"));
  EXPECT_EQ(summary["failure"]["cause"], "interrupted");
  EXPECT_LT(summary["sim_time"], 5000);
  EXPECT_TRUE(readText(folder / "out/log.csv").ends_with('\n'));
}

TEST(RunCommand, RefusesALogPastItsLimitBeforeItStarts) {
  const ScratchFolder folder;
  const ProcessResult result = runWorkcell(
      {"run", "pick-and-place", "--set", "duration=24 h", "--rate", "1000", "--out", (folder / "out").string()});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, HasSubstr("--rate"));
  EXPECT_FALSE(std::filesystem::exists(folder / "out"));
}

TEST(CheckCommand, WarnsOfPartsThatStartInsideEachOther) {
  const ProcessResult result = runWorkcell({"check", "pick-and-place", "--set", "objects.block.xyz.2=0.78"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("'block' starts 7.5 mm inside 'table'"));
}

TEST(ListCommand, NamesWhatIsBuiltIn) {
  const auto list = nlohmann::json::parse(runWorkcell({"list", "--json"}).out);
  EXPECT_THAT(list["scenes"].dump(), HasSubstr("pick-and-place"));
  EXPECT_THAT(list["robots"].dump(), HasSubstr("ur20"));
  EXPECT_THAT(list["tools"].dump(), HasSubstr("robotiq-2f85"));
}

}  // namespace
}  // namespace workcell
