#include "formats/point_table.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/dh/csv.hpp"

namespace workcell {
namespace {

struct PointColumn {
  size_t index = 0;
  double unit = 1;  ///< of a bare number, in metres
};

/// A spreadsheet's `#REF!` or `####` in place of a number is no comment: a point would go missing.
bool isComment(const CsvRow& row) {
  const std::string& first = row.cells[0];
  const bool isError =
      row.cells.size() >= 3 && first.size() > 3 && first.find_first_not_of("#/!?0ABCDEFILMNPRSUV") == std::string::npos;
  return first.starts_with('#') && !isError;
}

/// The rows that are no comments, split by whichever separator the middle one has, else by spaces.
std::vector<CsvRow> pointRowsOf(std::string_view text) {
  std::vector<CsvRow> rows;
  for (const char separator : {';', '\t', ','}) {
    rows = splitCsv(text, separator);
    std::erase_if(rows, isComment);
    if (!rows.empty() && (rows[rows.size() / 2].cells.size() >= 3 || rows[0].cells.size() >= 3)) return rows;
  }
  for (CsvRow& row : rows) {
    if (row.cells.size() == 1) row.cells = words(row.cells[0]);
  }
  return rows;
}

std::optional<PointColumn> findColumn(char axis, const CsvRow& header) {
  for (size_t i = 0; i < header.cells.size(); ++i) {
    std::string title = lowerCase(header.cells[i]);
    std::ranges::replace_if(
        title, [](char c) { return std::string_view("()[]_/").find(c) != std::string_view::npos; }, ' ');
    const std::vector<std::string> parts = words(title);
    if (parts.empty() || parts[0] != std::string(1, axis)) continue;
    if (parts.size() == 1) return PointColumn{i};
    const std::optional<Quantity> unit = quantityIn("1 " + parts.back());
    if (unit && unit->dimension == Dimension::Length) return PointColumn{i, unit->value};
  }
  return std::nullopt;
}

PointColumn columnNamed(char axis, const CsvRow& header) {
  if (const std::optional<PointColumn> column = findColumn(axis, header)) return *column;
  throw InputError(
      fmt::format("the header has no column '{0}'; write it as `{0}`, or with a unit as `{0} (mm)`", axis));
}

/// Drops the title above a header, as long as that holds no point. Returns whether the first row is then a header.
bool dropTitles(std::vector<CsvRow>& rows) {
  const auto isNumber = [](const std::string& cell) { return quantityIn(cell).has_value(); };
  const auto header = std::ranges::find_if(
      rows, [&](const CsvRow& row) { return findColumn('x', row) || std::ranges::count_if(row.cells, isNumber) >= 2; });
  if (header == rows.end() || !findColumn('x', *header))
    return !rows.empty() && !rows[0].cells.empty() && rows[0].cells[0].find_first_of("0123456789") == std::string::npos;
  rows.erase(rows.begin(), header);
  return true;
}

double coordinateIn(const CsvRow& row, const PointColumn& column) {
  constexpr double kFarthest = 1000;
  if (column.index >= row.cells.size()) throw InputError("a row needs x, y and z");
  std::string cell = row.cells[column.index];
  std::ranges::replace(cell, ',', '.');  // one that parts no cells is a decimal comma
  const Quantity given = parseQuantity(cell);
  const double value = given.as(Dimension::Length) * (given.dimension == Dimension::Number ? column.unit : 1);
  if (!(std::abs(value) <= kFarthest))
    throw InputError(
        fmt::format("'{}' is over {:g} m; for millimetres, head its column as in `x (mm)`", cell, kFarthest));
  return value;
}

}  // namespace

std::vector<Vec3> parsePointTable(std::string_view text, const std::string& file) {
  std::vector<CsvRow> rows = pointRowsOf(text);
  const bool headed = dropTitles(rows);
  std::array<PointColumn, 3> columns{{{0}, {1}, {2}}};
  std::vector<Vec3> points;
  for (const CsvRow& row : rows) {
    locatingErrors({file, row.line}, [&] {
      if (headed && &row == rows.data()) {
        columns = {columnNamed('x', row), columnNamed('y', row), columnNamed('z', row)};
        return;
      }
      if (points.size() == kMostTablePoints) throw InputError(fmt::format("the limit is {} points", kMostTablePoints));
      if (!headed && row.cells.size() > 3)
        throw InputError("with more than three columns, the file needs a header that names x, y and z");
      const double x = coordinateIn(row, columns[0]);
      const double y = coordinateIn(row, columns[1]);
      points.emplace_back(x, y, coordinateIn(row, columns[2]));
    });
  }
  return points;
}

}  // namespace workcell
