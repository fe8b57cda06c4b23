#include "api/live_window.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <thread>
#include <utility>

#include "api/boundary.hpp"
#include "core/text.hpp"

namespace workcell::v1 {

Path programFile() {
  Dl_info library;
  dladdr(reinterpret_cast<void*>(&programFile), &library);
  const Path prefix = std::filesystem::weakly_canonical(library.dli_fname).parent_path().parent_path();
  return is_regular_file(prefix / "bin/workcell") ? prefix / "bin/workcell" : prefix / "workcell";
}

LiveWindow::MemoryFile::MemoryFile()
    : descriptor(memfd_create("workcell", MFD_CLOEXEC)), path(fmt::format("/proc/self/fd/{}", descriptor)) {}

LiveWindow::MemoryFile::~MemoryFile() { close(descriptor); }

LiveWindow::LiveWindow(const workcell::Simulation& simulation, const RunLog& log) : simulation_(simulation), log_(log) {
  flock(file_.descriptor, LOCK_EX);  // while this lasts, the app waits for more
  writer_.start(log.header());
  sendSummary();
  if (log.samples().empty()) sendStart();
  update();
  launch();
}

/// The first sample is taken during the first step, and the window should not wait for that.
void LiveWindow::sendStart() {
  const Cell& cell = simulation_.cell();
  Sample start;
  for (size_t i = 0; i < log_.header().peakChannels; ++i) start.values.push_back(*cell.probes.peaked[i].value);
  start.low = start.high = start.values;
  start.values.resize(log_.header().channels.size());
  for (BodyId id = 0; id < cell.bodies.count(); ++id) {
    start.added.push_back(cell.bodies[id]);
    start.moved.push_back({id, cell.world.pose(id)});
  }
  bodiesSentEarly_ = start.added.size();
  writer_.add(start);
}

void LiveWindow::launch() {
  constexpr std::chrono::milliseconds kTimeToFail{400};
  const MemoryFile errors;
  std::array<std::string, 3> words{programFile().string(), "gui", "-"};
  std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, file_.path.c_str(), O_RDONLY, 0);
  for (const int output : {STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_adddup2(&files, errors.descriptor, output);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);  // Ctrl-C stops the simulation, and leaves its picture
  const int error = posix_spawn(&process_, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0)
    throw InputError(fmt::format("cannot start {}: {}", words[0], std::generic_category().message(error)));
  std::this_thread::sleep_for(kTimeToFail);
  if (!isOpen()) throw InputError(fmt::format("the window did not open: {}", trim(readText(errors.path))));
}

bool LiveWindow::isOpen() {
  if (process_ != 0 && waitpid(process_, nullptr, WNOHANG) != 0) process_ = 0;
  return process_ != 0;
}

void LiveWindow::update() {
  constexpr std::chrono::milliseconds kSummaryPeriod{250};
  constexpr size_t kMostStepsSentAtOnce = 500;  // each summary lists them all
  if (samplesSent_ == log_.samples().size()) return;
  const size_t steps = std::min(simulation_.steps().size(), kMostStepsSentAtOnce);
  if (std::exchange(stepsSent_, steps) != steps || std::chrono::steady_clock::now() > summarySentAt_ + kSummaryPeriod)
    sendSummary();
  while (samplesSent_ < log_.samples().size()) {
    Sample sample = log_.samples()[samplesSent_++];
    sample.added.erase(sample.added.begin(),
                       sample.added.begin() + static_cast<ptrdiff_t>(std::exchange(bodiesSentEarly_, 0)));
    writer_.add(sample);
  }
  writer_.flush();
}

void LiveWindow::sendSummary() {
  writer_.update(simulation_.summary());
  summarySentAt_ = std::chrono::steady_clock::now();
}

void LiveWindow::finish(const Summary& summary) {
  update();
  writer_.finish(summary);
}

}  // namespace workcell::v1
