#include "report/run_folder.hpp"

#include "report/html/run_report.hpp"
#include "report/summary_json.hpp"
#include "report/svg_plot.hpp"

namespace workcell {
namespace {

constexpr size_t kBytesReservedForSummary = 1 << 16;
constexpr auto kSummaryFile = "summary.json";
constexpr auto kTorquesFile = "torques.svg";

}  // namespace

void discardEarlierOutput(const Path& file) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(file, error)) return;
  if (std::filesystem::is_symlink(file, error)) {
    std::filesystem::resize_file(file, 0, error);
  } else {
    std::filesystem::remove(file, error);
  }
  if (error) throw InputError({file.string()}, "cannot replace it: " + error.message());
}

template <class Action>
void RunFolder::keepingFirstError(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    if (!error_) error_ = error;
  }
}

void RunFolder::start(const RunHeader& header) {
  createFolder(folder_);
  for (const char* name : {kSummaryFile, kTorquesFile, kReportFile}) discardEarlierOutput(folder_ / name);
  log_.emplace(folder_ / "log.csv").start(header);
  recording_.emplace(folder_ / kRecordingFile).start(header);

  // An open file keeps its room after it has lost its name.
  std::error_code ignored;
  if (exists(std::filesystem::symlink_status(folder_ / kSummaryFile, ignored))) return;  // a link or a pipe
  reserve_.emplace(folder_ / kSummaryFile);
  discardEarlierOutput(folder_ / kSummaryFile);
  keepingFirstError([&] { reserve_->write(std::string(kBytesReservedForSummary, ' ')); });
}

void RunFolder::add(const Sample& sample) {
  keepingFirstError([&] { log_->add(sample); });
  keepingFirstError([&] { recording_->add(sample); });
}

void RunFolder::finish(const Summary& summary) {
  reserve_.reset();
  keepingFirstError([&] { writeFile(folder_ / kSummaryFile, summaryJson(summary)); });
  keepingFirstError([&] { log_->close(); });
  keepingFirstError([&] { recording_->finish(summary); });
  if (error_) throw InputError(error_->where(), error_->cause() + "; the run's output is incomplete");
}

void writeRunReport(const Path& folder, const ReportPicture& picture) {
  const Recording recording = readRecording(folder);
  writeFile(folder / kTorquesFile, torquesSvg(recording));
  CellPicture cell;
  try {
    if (picture) cell.jpeg = picture(recording);
  } catch (const InputError& error) {
    cell.whyAbsent = error.what();
  }
  writeFile(folder / kReportFile, runReportHtml(recording, cell));
}

}  // namespace workcell
