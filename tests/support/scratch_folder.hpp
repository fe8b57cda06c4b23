#pragma once

#include "core/files.hpp"

namespace workcell {

/// A temporary folder that goes away with everything in it.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const Path& path() const { return path_; }
  Path operator/(const Path& name) const { return path_ / name; }
  Path write(const Path& name, std::string_view content) const;

 private:
  Path path_;
};

}  // namespace workcell
