#pragma once

#include "core/files.hpp"

namespace workcell {

/// Keeps other Workcell processes away from a file or a folder while it lives, and ends with the process.
/// Where the path cannot be opened, or the file system has no locks, the work goes on without one.
class FileLock {
 public:
  /// Waits for its turn. It then holds the file that has the name, even if the last holder replaced it.
  explicit FileLock(const Path& path);
  /// Does not wait: throws InputError, naming `path` with `refusal`, if another holds it.
  FileLock(const Path& path, const std::string& refusal);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  /// False if another holds it.
  bool acquire(const Path& path, int operation);

  int descriptor_ = -1;
};

}  // namespace workcell
