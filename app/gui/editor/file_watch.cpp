#include "gui/editor/file_watch.hpp"

#include <condition_variable>
#include <mutex>
#include <utility>

namespace workcell {
namespace {

/// Looking works on network folders too, and for editors that replace the file.
constexpr std::chrono::milliseconds kLookEvery{400};

std::filesystem::file_time_type writtenAt(const Path& file) {
  std::error_code ignored;
  return std::filesystem::last_write_time(file, ignored);
}

}  // namespace

void FileWatch::follow(const Path& file) {
  thread_ = std::jthread([this, file, seen = writtenAt(file)](const std::stop_token& stop) mutable {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any stopped;
    while (!stopped.wait_for(lock, stop, kLookEvery, [&] { return stop.stop_requested(); })) {
      if (const auto now = writtenAt(file); std::exchange(seen, now) == now) continue;
      stirred_ = true;
      wake_();
    }
  });
}

}  // namespace workcell
