#include "gui/followed_run.hpp"

#include <sys/file.h>
#include <unistd.h>

#include <utility>

#include "record/recording_file.hpp"

namespace workcell {
namespace {

class ProgressSink final : public SampleSink {
 public:
  void start(const RunHeader& header) override { progress.header = header; }
  void add(const Sample& sample) override { progress.samples.push_back(sample); }

  RunProgress progress;
};

}  // namespace

void followRun(const std::function<bool()>& wanted, const LiveRun::Receiver& report) {
  constexpr std::chrono::milliseconds kPause{25};
  ProgressSink sink;
  Summary summary;
  const auto reportProgress = [&] {
    sink.progress.summary = summary;
    report(std::exchange(sink.progress, {}));
  };
  followRecording("/proc/self/fd/0", sink, summary, [&] {
    if (!sink.progress.samples.empty()) reportProgress();
    std::this_thread::sleep_for(kPause);
    return wanted() && flock(STDIN_FILENO, LOCK_SH | LOCK_NB) != 0;
  });
  sink.progress.complete = true;
  reportProgress();
}

}  // namespace workcell
