#pragma once

// The cells of a log's row, and the numbers in them.

#include <optional>
#include <string_view>
#include <vector>

namespace workcell {

/// Trimmed, and without their quotes. A space as the separator stands for any run of spaces, and a unit in brackets
/// then stays with its title. It allocates only while `cells` grows.
void splitLogRow(std::string_view line, char separator, std::vector<std::string_view>& cells);

/// Whether a cell says that there is no value, as an empty one and "NaN" do.
bool isBlankCell(std::string_view cell);

/// A number as a spreadsheet may have written it.
struct LogNumber {
  double value = 0;
  char decimalMark = 0;  ///< '.' or ','; zero for none
};
std::optional<LogNumber> parseLogNumber(std::string_view cell);

/// "14:03:59.25", with or without a date such as 2024-05-17 before it and a zone such as +02:00 after it, in
/// seconds.
std::optional<double> parseClockTime(std::string_view cell);

}  // namespace workcell
