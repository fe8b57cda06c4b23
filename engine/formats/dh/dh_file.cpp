#include "formats/dh/dh_file.hpp"

#include "formats/dh/dh_csv.hpp"

namespace workcell {
namespace {

bool isSheetFile(const Path& file) { return hasEnding(file, ".csv") || hasEnding(file, ".tsv"); }

}  // namespace

bool isDhFile(const Path& file) { return isSheetFile(file) || hasEnding(file, ".yaml") || hasEnding(file, ".yml"); }

DhTable loadDhTable(const Path& file, Warnings& warnings) {
  const std::string text = readText(file);
  const YamlNode document =
      isSheetFile(file) ? dhDocumentFromCsv(text, file.string(), warnings) : parseYaml(text, file.string());
  return readDhTable(document, warnings);
}

}  // namespace workcell
