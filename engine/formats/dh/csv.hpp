#pragma once

#include "core/diagnostic.hpp"

namespace workcell {

struct CsvRow {
  int line = 0;
  std::vector<std::string> cells;  ///< trimmed, without the empty ones at the end
};

/// The rows that are not empty. A quoted cell may hold separators, line breaks and doubled quotes.
std::vector<CsvRow> splitCsv(std::string_view text, char separator);

}  // namespace workcell
