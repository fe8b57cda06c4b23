#pragma once

#include "core/files.hpp"

namespace workcell {

/// A run's files wait here until the user saves them or closes the scene. Making one removes those that a killed app
/// left.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const Path& path() const { return path_; }

 private:
  Path path_;
  int lock_ = -1;  ///< tells other apps that it is in use
};

}  // namespace workcell
