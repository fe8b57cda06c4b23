#pragma once

#include "core/units.hpp"
#include "formats/log/joint_log_file.hpp"

namespace workcell {

/// A column of a log that is to be read.
struct LogColumn {
  enum class Role { Time, Position, Torque };

  Role role = Role::Time;
  int coordinate = 0;
  Dimension dimension = Dimension::Time;
  size_t cell = 0;  ///< its place in a row
  std::string title;
  std::optional<double> unit;  ///< in SI, if the log states it
};

/// Whether these may be a log's titles: one of several is a time.
bool hasTimeTitle(const std::vector<std::string>& titles);

/// The time's column, then the others. Throws InputError for what is missing or ambiguous.
std::vector<LogColumn> findLogColumns(const std::vector<std::string>& titles, const Robot& robot,
                                      const LogRequest& request);

/// Whether the text names a unit that a log may use, as "deg" and "[N m]" do.
bool isLogUnit(std::string_view text);

/// Gives the column this unit, unless the text is empty. Throws InputError if it does not suit it.
void setLogUnit(LogColumn& column, std::string_view text);

}  // namespace workcell
