#pragma once

#include <sys/types.h>

#include "api/run_log.hpp"
#include "record/recording_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell::v1 {

/// The `workcell` program that was built or installed with this library.
Path programFile();

/// The desktop app, in a process of its own, following a run through a recording in memory. So a window neither
/// depends on the threads of the library's user, nor holds them up.
class LiveWindow {
 public:
  /// Both must outlive it. Throws InputError if no window opens.
  LiveWindow(const workcell::Simulation& simulation, const RunLog& log);

  /// Once a step.
  void update();
  void finish(const Summary& summary);
  bool isOpen();

 private:
  class MemoryFile {
   public:
    MemoryFile();
    MemoryFile(const MemoryFile&) = delete;
    ~MemoryFile();

    const int descriptor;
    const Path path;
  };

  void sendStart();
  void sendSummary();
  void launch();

  const workcell::Simulation& simulation_;
  const RunLog& log_;
  MemoryFile file_;
  RecordingWriter writer_{file_.path};
  size_t samplesSent_ = 0;
  size_t stepsSent_ = 0;
  size_t bodiesSentEarly_ = 0;
  std::chrono::steady_clock::time_point summarySentAt_;
  pid_t process_ = 0;
};

}  // namespace workcell::v1
