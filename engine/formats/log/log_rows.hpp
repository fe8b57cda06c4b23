#pragma once

#include "formats/log/log_columns.hpp"

namespace workcell {

/// A log's numbers as they were written.
struct LogRows {
  std::string file;
  std::vector<LogColumn> columns;           ///< the time's first
  std::vector<std::vector<double>> values;  ///< for each column
  std::vector<int> lines;                   ///< of each row
};

/// Puts the rows in order, settles the units that the log leaves open, takes out the jumps of angles that wrap, and
/// finds the pieces. Throws InputError.
JointLog tidyLog(LogRows rows, const Robot& robot, Warnings& warnings);

}  // namespace workcell
