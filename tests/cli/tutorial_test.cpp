#include <gmock/gmock.h>

#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

/// Saves each YAML block under the name in its first comment, and runs each line of the shell blocks.
void followPage(const std::string& page, const ScratchFolder& folder) {
  const bool canDraw = runWorkcell({"render", "--help"}).status == 0;
  const std::string text = readText(dataFolder() / "docs" / page);
  int commands = 0;
  for (size_t start = text.find("```"); start != std::string::npos; start = text.find("```", start)) {
    const size_t body = text.find('\n', start) + 1;
    const std::string block = text.substr(body, text.find("```", body) - body);
    const std::vector<std::string> lines = split(trim(block), '\n');
    const bool isFile = text.compare(start, 7, "```yaml") == 0;
    const bool isShell = text.compare(start, 5, "```sh") == 0;
    start = body + block.size() + 3;
    if (isFile) folder.write(lines[0].substr(2), block);
    for (const std::string& line : isShell ? lines : std::vector<std::string>{}) {
      if (!canDraw && line.starts_with("workcell render")) continue;
      const bool meantToFail = line.starts_with("! ");
      const std::string script =
          R"(cd "$1"; program="$2"; workcell() { "$program" "$@"; }; )" + line.substr(meantToFail ? 2 : 0);
      const ProcessResult result = runProcess({"sh", "-c", script, "sh", folder.path().string(), workcellProgram()});
      ASSERT_EQ(result.status, meantToFail ? 1 : 0) << line << '\n' << result.out << result.err;
      ++commands;
    }
  }
  EXPECT_GE(commands, 10);
}

TEST(Tutorial, OfACourseReportWorksAsWritten) {
  const ScratchFolder folder;
  followPage("derivations.md", folder);
  const std::string printed = runWorkcell({"derive", folder / "elbow.dh.yaml", "--gravity=0,0,-g"}).out;
  int quoted = 0;
  for (const std::string& line : split(readText(dataFolder() / "docs" / "derivations.md"), '\n')) {
    if (!line.starts_with("M₁") && !line.starts_with("M₂") && !line.starts_with("g = ")) continue;
    EXPECT_THAT(printed, testing::HasSubstr(line));
    ++quoted;
  }
  EXPECT_EQ(quoted, 4);
}

TEST(Tutorial, WorksAsWritten) {
  const ScratchFolder folder;
  followPage("tutorial.md", folder);
  for (const char* file : {"light/report.html", "shoulder.svg", "masses/results.csv"}) {
    EXPECT_TRUE(std::filesystem::exists(folder / file)) << file;
  }
}

}  // namespace
}  // namespace workcell
