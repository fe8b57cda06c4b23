#include "support/corpus.hpp"

#include <cstdlib>
#include <nlohmann/json.hpp>

namespace workcell {

void Corpus::SetUp() {
  const char* named = std::getenv("WORKCELL_ROBOT_CORPUS");
  if (named == nullptr) GTEST_SKIP() << "set WORKCELL_ROBOT_CORPUS to a folder of third-party robots to run this";
  folder = named;
  for (const auto& item : nlohmann::json::parse(readText(folder / "reference.json"))) {
    CorpusEntry entry{item["robot"], folder / item["entry"].get<std::string>()};
    for (const auto& arg : item["args"].get<std::vector<std::string>>()) {
      entry.args[arg.substr(0, arg.find(":="))] = arg.substr(arg.find(":=") + 2);
    }
    entries.push_back(entry);
  }
  ASSERT_FALSE(entries.empty());
}

}  // namespace workcell
