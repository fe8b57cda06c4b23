#include "formats/dh/csv.hpp"

#include "core/text.hpp"

namespace workcell {

std::vector<CsvRow> splitCsv(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  CsvRow row{.line = 1};
  std::string cell;
  bool quoted = false;
  int line = 1;
  for (size_t i = 0; i <= text.size(); ++i) {
    const char c = i < text.size() ? text[i] : '\n';
    if (c == '\n') ++line;
    if (quoted && text.substr(i).starts_with("\"\"")) {
      cell += text[i++];
    } else if (c == '"' && (quoted || trim(cell).empty())) {
      quoted = !quoted;
    } else if ((c != separator && c != '\n') || (quoted && i < text.size())) {
      cell += c;
    } else {
      row.cells.emplace_back(trim(cell));
      cell.clear();
      if (c != '\n') continue;
      while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
      if (!row.cells.empty()) rows.push_back(std::move(row));
      row = {.line = line};
    }
  }
  return rows;
}

}  // namespace workcell
