#include "formats/dh/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr std::array kDhFields{"theta", "offset", "d", "a", "alpha"};

std::optional<Sheet> sheetSplitAt(char separator, const std::string& text, const std::string& file) {
  constexpr size_t kMostTitleRows = 30;
  constexpr size_t kMostColumns = 100;
  Sheet sheet{.file = file, .rows = splitCsv(text, separator), .marks = {separator == ';', separator != ';'}};
  for (size_t i = 0; i < std::min(sheet.rows.size(), kMostTitleRows); ++i) {
    const std::vector<std::string>& cells = sheet.rows[i].cells;
    sheet.columns.clear();
    for (size_t k = 0; k < std::min(cells.size(), kMostColumns); ++k) sheet.columns.push_back(readHeading(cells[k]));
    const auto has = [&](std::string_view field) {
      return std::ranges::count(sheet.columns, field, &SheetColumn::field) > 0;
    };
    if (std::ranges::count_if(std::array{"theta", "d", "a", "alpha"}, has) >= 2) {
      sheet.headerLine = sheet.rows[i].line;
      sheet.rows.erase(sheet.rows.begin(), sheet.rows.begin() + static_cast<ptrdiff_t>(i) + 1);
      return sheet;
    }
    sheet.title += lowerCase(join(cells, " ")) + " ";
  }
  return std::nullopt;
}

/// The corner cell may hold only a unit, as "(deg)" does, which then counts for the DH columns of its kind.
void takeCornerUnit(Sheet& sheet) {
  SheetColumn& corner = sheet.columns[0];
  const std::string unit = readHeading("x " + corner.heading).unit;
  const bool isAngle = unit == "deg" || unit == "rad";
  if (!corner.field.empty() || words(corner.heading).size() != 1 || (!isAngle && unit != "mm" && unit != "cm")) return;
  corner.field = "note";
  for (SheetColumn& column : sheet.columns) {
    const bool fits = std::ranges::count(words(isAngle ? "theta offset alpha" : "d a"), column.field) > 0;
    if (fits && column.unit.empty()) column.unit = unit;
  }
}

void indexColumns(Sheet& sheet, Warnings& warnings) {
  const Location header{sheet.file, sheet.headerLine};
  std::vector<std::string> unknown;
  for (size_t i = 0; i < sheet.columns.size(); ++i) {
    const SheetColumn& column = sheet.columns[i];
    if (column.field.empty() && !column.heading.empty()) unknown.push_back("'" + column.heading + "'");
    if (column.field.empty() || column.field == "note" || sheet.columnOf.emplace(column.field, i).second) continue;
    throw InputError(header,
                     fmt::format("the columns '{}' and '{}' both give {}",
                                 sheet.columns[sheet.columnOf[column.field]].heading, column.heading, column.field));
  }
  for (const char* field : {"d", "a", "alpha"}) {
    if (sheet.columnOf.contains(field)) continue;
    throw InputError(header, fmt::format("no column gives {}{}", field,
                                         unknown.empty() ? "" : "; not understood: " + join(unknown)));
  }
  if (!sheet.columnOf.contains("theta") && !sheet.columnOf.contains("offset")) {
    if (!unknown.empty()) throw InputError(header, "no column gives theta; not understood: " + join(unknown));
    warnings.push_back(describe(header, "no column gives theta, so every joint's offset is 0"));
  }
  if (unknown.empty()) return;
  warnings.push_back(describe(header, "these columns are not understood, and ignored: " + join(unknown)));
}

/// A row under the header that holds only units and dashes belongs to the header.
void takeUnitsRow(Sheet& sheet) {
  const auto unitIn = [](const std::string& cell) { return readHeading("x " + cell).unit; };
  const auto isUnit = [&](const std::string& field) {
    const std::string text = sheet.text(sheet.rows[0], field);
    const bool hasNumber = text.find_first_of("0123456789") != std::string::npos;
    return text.find_first_not_of("-:[]()") == std::string::npos || (!hasNumber && !unitIn(text).empty());
  };
  if (sheet.rows.empty() || !std::ranges::all_of(kDhFields, isUnit)) return;
  for (const auto& [field, index] : sheet.columnOf) {
    if (sheet.columns[index].unit.empty()) sheet.columns[index].unit = unitIn(sheet.text(sheet.rows[0], field));
  }
  sheet.rows.erase(sheet.rows.begin());
}

void dropNotes(Sheet& sheet, Warnings& warnings) {
  std::erase_if(sheet.rows, [&](const CsvRow& row) {
    const auto filled = [&](const char* field) { return !sheet.text(row, field).empty(); };
    const bool prose = row.cells.size() == 1 && row.cells[0].find_first_not_of("0123456789+-.,") == 0;
    if (!prose && std::ranges::any_of(kDhFields, filled)) return false;
    warnings.push_back(describe({sheet.file, row.line}, "this row has no DH values, and is ignored"));
    return true;
  });
  if (sheet.rows.empty()) throw InputError({sheet.file, sheet.headerLine}, "there are no rows under the header");
}

void checkRows(const Sheet& sheet, Warnings& warnings) {
  size_t needed = 0;
  for (const char* field : {"d", "a", "alpha"}) needed = std::max(needed, sheet.columnOf.at(field) + 1);
  for (const CsvRow& row : sheet.rows) {
    for (const char* field : kDhFields) {
      if (!sheet.columnOf.contains(field) || !sheet.text(row, field).empty()) continue;
      warnings.push_back(describe({sheet.file, row.line}, fmt::format("{} is empty, and is read as 0", field)));
    }
    if (row.cells.size() >= needed && row.cells.size() <= sheet.columns.size()) continue;
    throw InputError(
        {sheet.file, row.line},
        fmt::format("this row has {} cells and the header {}{}", row.cells.size(), sheet.columns.size(),
                    row.cells.size() < needed ? "; write 0 for none" : "; is a decimal comma splitting a number?"));
  }
}

/// A mark that is decimal beyond doubt in one cell is decimal in all.
void learnDecimalMarks(Sheet& sheet) {
  DecimalMarks seen;
  for (const CsvRow& row : sheet.rows) {
    for (const auto& [field, index] : sheet.columnOf) {
      const std::string text = field == "name" || field == "com" ? "" : sheet.text(row, field);
      seen.comma = seen.comma || showsDecimalMark(text, ',');
      seen.point = seen.point || showsDecimalMark(text, '.');
    }
  }
  if (seen.comma || seen.point) sheet.marks = seen;
}

}  // namespace

Sheet readSheet(const std::string& text, const std::string& file, Warnings& warnings) {
  for (const char separator : {';', '\t', ',', '|'}) {
    auto sheet = sheetSplitAt(separator, text, file);
    if (!sheet) continue;
    takeCornerUnit(*sheet);
    indexColumns(*sheet, warnings);
    takeUnitsRow(*sheet);
    dropNotes(*sheet, warnings);
    checkRows(*sheet, warnings);
    learnDecimalMarks(*sheet);
    return *sheet;
  }
  throw InputError({file, 1}, "a DH table needs a header row that names its columns: theta, d, a and alpha");
}

}  // namespace workcell
