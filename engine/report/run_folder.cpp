#include "report/run_folder.hpp"

#include "report/summary_json.hpp"

namespace workcell {

void RunFolder::start(const RunHeader& header) {
  createFolder(folder_);
  log_.emplace(folder_ / "log.csv").start(header);
  recording_.emplace(folder_ / kRecordingFile).start(header);
}

void RunFolder::add(const Sample& sample) {
  log_->add(sample);
  recording_->add(sample);
}

void RunFolder::finish(const Summary& summary) {
  log_->close();
  recording_->finish(summary);
  writeFile(folder_ / "summary.json", summaryJson(summary));
}

}  // namespace workcell
