#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>

#include "core/files.hpp"

namespace workcell {

/// The size and time of each file that something was read from.
class FileStamps {
 public:
  /// Runs `read`, and returns the stamps of what it notes.
  static FileStamps collect(const std::function<void()>& read);

  /// A reader calls this before it opens a file that its own file names, such as the buffer of a glTF file.
  static void note(const Path& file);

  bool areCurrent() const;

 private:
  using Stamp = std::pair<uintmax_t, std::filesystem::file_time_type>;
  static Stamp stampOf(const Path& file);

  std::map<Path, Stamp> stamps_;
};

/// Keeps what was read from each file until it changes, or one that was noted in the reading. Safe for threads.
template <class Content>
class FileCache {
 public:
  template <class Read>
  std::shared_ptr<const Content> get(const Path& file, Read read) {
    FileStamps::note(file);  // for the cache of a file that names this one
    std::error_code ignored;
    const std::scoped_lock lock(mutex_);
    Entry& entry = entries_[std::filesystem::absolute(file, ignored).string()];
    if (!entry.content || !entry.stamps.areCurrent()) {
      entry.stamps = FileStamps::collect([&] {
        FileStamps::note(file);
        entry.content = std::make_shared<const Content>(read());
      });
    }
    return entry.content;
  }

 private:
  struct Entry {
    FileStamps stamps;
    std::shared_ptr<const Content> content;
  };

  std::mutex mutex_;
  std::map<std::string, Entry> entries_;
};

}  // namespace workcell
