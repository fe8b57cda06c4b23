#pragma once

#include "core/file_lock.hpp"
#include "record/recording_file.hpp"
#include "report/csv_log.hpp"

namespace workcell {

/// Writes the log, recording and summary of a run. It replaces those of an earlier run, and no others.
/// When the disk fills, the run goes on; `finish` then writes what it still can, and throws InputError.
class RunFolder final : public SampleSink {
 public:
  explicit RunFolder(Path folder) : folder_(std::move(folder)) {}

  /// Throws InputError for a folder that cannot be written, or that another run is writing to.
  void start(const RunHeader& header) override;
  void add(const Sample& sample) override;
  void finish(const Summary& summary);

 private:
  template <class Action>
  void keepingFirstError(Action action);

  Path folder_;
  std::optional<FileLock> lock_;
  std::optional<CsvLog> log_;
  std::optional<RecordingWriter> recording_;
  std::optional<OutputFile> reserve_;  ///< holds room on the disk for the summary
  std::optional<InputError> error_;
};

/// What RunFolder wrote, without the report. Throws InputError.
void copyRunFolder(const Path& from, const Path& to);

/// The cell, as the bytes of a JPEG file. If it throws InputError, the report says why it has no picture.
using ReportPicture = std::function<std::string(Recording)>;

/// The text of the scene that a run was made from, to stand in a folder.
using SceneCopier = std::function<std::string(const RunHeader&, const Path& folder)>;

/// The text of report.html. `sceneFile` is the copy of its scene beside it, if there is one.
std::string runReportText(Recording recording, const ReportPicture& picture, const std::string& sceneFile = {});

/// Adds report.html, torques.svg and the scene to a run folder, from its recording. Throws InputError.
void writeRunReport(const Path& folder, const ReportPicture& picture = {}, const SceneCopier& scene = {});

/// Throws InputError if the folder holds a file of one of these names, but not the `mark` that shows it to be ours.
void refuseForeignFiles(const Path& folder, std::string_view mark, std::initializer_list<const char*> names);

/// Clears the way for a file that is written last, so that it never stands beside the files of a later run.
void discardEarlierOutput(const Path& file);

}  // namespace workcell
