#include "cli/schema.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "core/files.hpp"

namespace workcell {
namespace {

constexpr std::string_view kTablesMark = "<!-- The rest is written by `workcell schema --reference PAGE`. -->\n";

int runSchema(const std::optional<std::string>& page) {
  if (!page) {
    printJson(sceneSchema());
    return kExitPassed;
  }
  std::error_code ignored;
  const std::string text = std::filesystem::exists(*page, ignored) ? readText(*page) : "";
  writeFile(*page, fmt::format("{}{}{}", text.substr(0, text.find(kTablesMark)), kTablesMark, referenceTables()));
  fmt::print("Wrote the tables of {}\n", *page);
  return kExitPassed;
}

}  // namespace

Command schemaCommand() {
  const auto page = std::make_shared<std::optional<std::string>>();
  const auto json = std::make_shared<bool>();
  return {"schema",
          "Print the JSON Schema of scene files, for a text editor",
          "workcell schema > workcell.schema.json",
          {{"--reference", page.get(),
            "Write tables of every field at the end of this Markdown page, in place of the schema", "PAGE"},
           {"--json", json.get(), "Print one JSON document, as without it"}},
          [page, json] { return runSchema(*json ? std::nullopt : *page); }};
}

}  // namespace workcell
