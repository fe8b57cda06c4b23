#pragma once

#include <atomic>
#include <functional>
#include <thread>

#include "core/files.hpp"

namespace workcell {

/// Notices when a file is written, so that the window can sleep meanwhile.
class FileWatch {
 public:
  explicit FileWatch(std::function<void()> wake) : wake_(std::move(wake)) {}

  void follow(const Path& file);
  /// Whether it was written since the last call.
  bool stirred() { return stirred_.exchange(false); }

 private:
  std::function<void()> wake_;
  std::atomic<bool> stirred_ = false;
  std::jthread thread_;
};

}  // namespace workcell
