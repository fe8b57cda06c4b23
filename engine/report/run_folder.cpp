#include "report/run_folder.hpp"

#include <fstream>

#include "report/html/run_report.hpp"
#include "report/summary_json.hpp"
#include "report/svg_plot.hpp"

namespace workcell {
namespace {

constexpr size_t kBytesReservedForSummary = 1 << 16;
constexpr auto kSummaryFile = "summary.json";
constexpr auto kLogFile = "log.csv";
constexpr auto kTorquesFile = "torques.svg";
constexpr auto kSceneAsRunFile = "scene-as-run.yaml";

/// The lock is on the recording, which every run writes first and none removes.
void claimFolder(const Path& folder, std::optional<FileLock>& lock) {
  createFolder(folder);
  refuseForeignFiles(folder, kRecordingFile, {kSummaryFile, kLogFile, kTorquesFile, kReportFile, kSceneAsRunFile});
  const Path recording = folder / kRecordingFile;
  std::error_code ignored;
  if (!exists(recording, ignored)) std::ofstream(recording, std::ios::app).close();
  lock.emplace(recording, "another run is writing to this folder; give each run its own");
}

}  // namespace

void refuseForeignFiles(const Path& folder, std::string_view mark, std::initializer_list<const char*> names) {
  std::error_code ignored;
  if (exists(std::filesystem::symlink_status(folder / mark, ignored))) return;
  for (const char* name : names) {
    if (!is_regular_file(std::filesystem::symlink_status(folder / name, ignored))) continue;
    throw InputError(
        {(folder / name).string()},
        "this command did not write that file, and will not replace it; move it, or choose another folder");
  }
}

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
  claimFolder(folder_, lock_);
  for (const char* name : {kSummaryFile, kTorquesFile, kReportFile}) discardEarlierOutput(folder_ / name);
  // A run that repeats this folder's keeps its scene until the end.
  if (std::error_code none; !std::filesystem::equivalent(folder_ / kSceneAsRunFile, header.sceneFile, none))
    discardEarlierOutput(folder_ / kSceneAsRunFile);
  recording_.emplace(folder_ / kRecordingFile).start(header);
  log_.emplace(folder_ / kLogFile).start(header);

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

void copyRunFolder(const Path& from, const Path& to) {
  std::optional<FileLock> lock;
  claimFolder(to, lock);
  for (const std::string_view name : {std::string_view(kLogFile), std::string_view(kSummaryFile), kRecordingFile}) {
    const FileDraft draft(to / name);
    std::error_code error;
    std::filesystem::copy_file(from / name, draft.path(), std::filesystem::copy_options::overwrite_existing, error);
    if (error) throw InputError({(to / name).string()}, "cannot write it: " + error.message());
    draft.commit();
  }
}

std::string runReportText(Recording recording, const ReportPicture& picture, const std::string& sceneFile) {
  const RunReport report(recording, sceneFile);
  CellPicture cell;
  try {
    if (picture) cell.jpeg = picture(std::move(recording));
  } catch (const InputError& error) {
    cell.whyAbsent = error.what();
  }
  return report.text(cell);
}

void writeRunReport(const Path& folder, const ReportPicture& picture, const SceneCopier& scene) {
  Recording recording = readRecording(folder);
  writeFile(folder / kTorquesFile, torquesSvg(recording));
  if (scene) writeFile(folder / kSceneAsRunFile, scene(recording.header(), folder));
  writeFile(folder / kReportFile, runReportText(std::move(recording), picture, scene ? kSceneAsRunFile : ""));
}

}  // namespace workcell
