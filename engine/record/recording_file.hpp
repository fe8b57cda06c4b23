#pragma once

#include "core/files.hpp"
#include "record/recording.hpp"

namespace workcell {

/// Its name in a run folder.
inline constexpr std::string_view kRecordingFile = "recording.bin";

/// The message of the failure that stands for the rest of a recording.
inline constexpr std::string_view kRecordingIsCut = "the recording is cut short or damaged here";

/// Streams a run to a file from which it replays without its scene or models. Each call may throw InputError.
class RecordingWriter final : public SampleSink {
 public:
  explicit RecordingWriter(const Path& file);
  ~RecordingWriter() override;

  void start(const RunHeader& header) override;
  void add(const Sample& sample) override;
  void finish(const Summary& summary);

  /// For a reader that follows the file: the summary so far, and all that has been held back.
  void update(const Summary& summary);
  void flush();

 private:
  struct Stream;
  std::unique_ptr<Stream> stream_;
};

bool isRunFolder(const Path& folder);

/// The recording in a run folder. One that was cut short is read as far as it goes, as a failed run.
/// Throws InputError.
Recording readRecording(const Path& folder);

/// Reads a recording that is still being written into `sink` and `summary`, until its verdict. At the end of the file
/// it calls `waitForMore`, which returns false if no more will come. Throws InputError.
void followRecording(const Path& file, SampleSink& sink, Summary& summary, const std::function<bool()>& waitForMore);

}  // namespace workcell
