#pragma once

#include "report/csv_log.hpp"
#include "report/recording_file.hpp"

namespace workcell {

/// Writes what `--out` holds. It replaces its own files and touches no others. Each call may throw InputError.
class RunFolder final : public SampleSink {
 public:
  explicit RunFolder(Path folder) : folder_(std::move(folder)) {}

  void start(const RunHeader& header) override;
  void add(const Sample& sample) override;
  void finish(const Summary& summary);

 private:
  Path folder_;
  std::optional<CsvLog> log_;
  std::optional<RecordingWriter> recording_;
};

}  // namespace workcell
