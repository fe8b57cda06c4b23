#pragma once

#include "core/output_file.hpp"
#include "record/sample.hpp"

namespace workcell {

/// Text as one CSV cell: quoted where needed, and never read by a spreadsheet as a formula.
std::string csvCell(std::string_view text);

/// Streams log.csv.
class CsvLog final : public SampleSink {
 public:
  explicit CsvLog(const Path& file) : file_(file) {}

  void start(const RunHeader& header) override;
  void add(const Sample& sample) override;
  void close() { file_.close(); }

 private:
  struct Cached {
    double value = NAN;
    std::string text;
  };

  OutputFile file_;
  std::vector<Cached> columns_;  ///< most columns do not change, and printing is the slow part
  std::string row_;
};

}  // namespace workcell
