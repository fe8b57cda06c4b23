#pragma once

#include <map>

#include "formats/dh/csv.hpp"
#include "formats/dh/sheet_cell.hpp"
#include "formats/dh/sheet_header.hpp"

namespace workcell {

/// The cells of a DH table saved by a spreadsheet, by row and by what their column gives.
struct Sheet {
  std::string file;
  std::string title;  ///< all above the header, in lower case
  int headerLine = 0;
  std::vector<SheetColumn> columns;
  std::map<std::string, size_t> columnOf;  ///< by field
  std::vector<CsvRow> rows;
  DecimalMarks marks;

  std::string text(const CsvRow& row, const std::string& field) const {
    const auto found = columnOf.find(field);
    return found == columnOf.end() || found->second >= row.cells.size() ? "" : row.cells[found->second];
  }
  SheetCell cell(const CsvRow& row, const std::string& field) const {
    return locatingErrors({file, row.line}, [&] { return readCell(text(row, field), marks); });
  }
};

/// Finds the separator, the header and the rows of values. Throws InputError.
Sheet readSheet(const std::string& text, const std::string& file, Warnings& warnings);

}  // namespace workcell
