// Every later release must pass these tests with the files in format-1/ as they are. Add to them; never edit them.

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "formats/scene/declarations.hpp"
#include "report/recording_file.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using nlohmann::json;

Path frozen(const Path& name) { return dataFolder() / "tests/frozen/format-1" / name; }

std::vector<std::string> linesOf(const Path& file) {
  std::vector<std::string> lines = split(readText(file), '\n');
  std::erase(lines, "");
  return lines;
}

class FrozenScene : public testing::TestWithParam<const char*> {};

TEST_P(FrozenScene, StillPasses) {
  const SceneRun run(loadScene(frozen("scenes") / (GetParam() + std::string(".yaml"))), 1);
  EXPECT_THAT(run, Passes());
  EXPECT_FALSE(run.summary.checks.empty());
}

INSTANTIATE_TEST_SUITE_P(Format1, FrozenScene,
                         testing::Values("cnc-tending", "delivery", "library-shelving", "moving-pick", "pick-and-place",
                                         "rail-tending", "shelf-picking", "svg-drawing", "wall-drawing"));

/// Each line of keys.txt is a record's title, then its keys.
TEST(Format1, EveryKeyIsStillKnown) {
  for (const std::string& line : linesOf(frozen("keys.txt"))) {
    const std::vector<std::string> names = words(line);
    const auto record = std::ranges::find(declaredRecords(), names[0], &DeclaredRecord::title);
    ASSERT_NE(record, declaredRecords().end()) << names[0];
    for (size_t i = 1; i < names.size(); ++i) {
      const bool isTag = (*record)->tag && (*record)->tag->key == names[i];
      EXPECT_TRUE(isTag || (*record)->find(names[i]) != nullptr) << names[0] << '.' << names[i];
    }
  }
}

TEST(Format1, DhTablesGiveTheSameArm) {
  for (const char* table : {"arm.dh.yaml", "arm.csv"}) {
    const ProcessResult result = runWorkcell({"fk", frozen("tables") / table, "--q=0,0,0.1", "--json"});
    ASSERT_EQ(result.status, 0) << result.err;
    EXPECT_THAT(json::parse(result.out)["position"].get<std::vector<double>>(),
                testing::Pointwise(testing::DoubleNear(1e-12), {0.1 + 0.045, 0.7, 0.3}));
  }
}

TEST(Format1, ARunFolderOpensWhole) {
  const Recording saved = readRecording(frozen("run"));
  EXPECT_TRUE(saved.summary.passed);
  EXPECT_EQ(saved.header().sceneText, readText(frozen("cell.yaml")));
  const std::vector<std::string> rows = linesOf(frozen("run/log.csv"));
  const std::vector<std::string> columns = split(rows[0], ',');
  ASSERT_EQ(saved.times().size(), rows.size() - 1);
  for (size_t row = 1; row < rows.size(); ++row) {
    const std::vector<std::string> cells = split(rows[row], ',');
    for (size_t i = 1; i < columns.size(); ++i) {
      EXPECT_NEAR(saved.value(saved.findChannel(columns[i]).value(), row - 1), std::stod(cells[i]), 1e-4) << columns[i];
    }
  }
  const ScratchFolder folder;
  EXPECT_EQ(runWorkcell({"plot", frozen("run"), "--out", folder / "torques.svg"}).status, 0);
}

TEST(Format1, ANewRunHasEveryFieldAndColumnOfTheOldOne) {
  const ScratchFolder folder;
  ASSERT_EQ(runWorkcell({"run", frozen("cell.yaml"), "--rate", "10", "--out", folder.path()}).status, 0);
  EXPECT_THAT(split(linesOf(folder / "log.csv")[0], ','),
              testing::IsSupersetOf(split(linesOf(frozen("run/log.csv"))[0], ',')));
  const json now = json::parse(readText(folder / "summary.json")).flatten();
  const json old = json::parse(readText(frozen("run/summary.json"))).flatten();
  for (const auto& [field, value] : old.items()) {
    if (field.starts_with("/warnings")) continue;
    ASSERT_TRUE(now.contains(field)) << field;
    EXPECT_STREQ(now[field].type_name(), value.type_name()) << field;
  }
}

}  // namespace
}  // namespace workcell
