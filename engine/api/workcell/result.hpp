#pragma once

#include <filesystem>
#include <memory>
#include <vector>
#include <workcell/types.hpp>

namespace workcell::v1 {

class RunLog;

/// What a finished run leaves. It never changes, and it outlives its simulation.
class WORKCELL_API Result {
 public:
  bool passed() const;

  /// Why it failed, in the words of RunError::cause, and the whole message. Both are empty if it passed.
  std::string cause() const;
  std::string message() const;

  /// NaN unless it passed and its programs ended.
  double cycleTime() const;

  /// The text of summary.json, and that of report.html.
  std::string summary() const;
  std::string report() const;

  /// The columns of log.csv, `time` first. `log` throws InputError for any other name.
  std::vector<std::string> columns() const;
  Vector log(const std::string& column) const;

  /// Writes the folder that `workcell run --out` does. Throws InputError.
  void save(const std::filesystem::path& folder) const;

 private:
  friend class Simulation;
  explicit Result(std::shared_ptr<const RunLog> log) : log_(std::move(log)) {}

  std::shared_ptr<const RunLog> log_;
};

}  // namespace workcell::v1
