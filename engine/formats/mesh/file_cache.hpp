#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "core/files.hpp"

namespace workcell {

/// Keeps what was read from each file until its size or time changes. Safe for threads.
template <class Content>
class FileCache {
 public:
  template <class Read>
  std::shared_ptr<const Content> get(const Path& file, Read read) {
    std::error_code ignored;  // `read` says why a file cannot be read
    const Stamp stamp{std::filesystem::file_size(file, ignored), std::filesystem::last_write_time(file, ignored)};
    const std::scoped_lock lock(mutex_);
    Entry& entry = entries_[std::filesystem::absolute(file, ignored).string()];
    if (!entry.content || entry.stamp != stamp) entry = {stamp, std::make_shared<const Content>(read())};
    return entry.content;
  }

 private:
  using Stamp = std::pair<uintmax_t, std::filesystem::file_time_type>;
  struct Entry {
    Stamp stamp;
    std::shared_ptr<const Content> content;
  };

  std::mutex mutex_;
  std::map<std::string, Entry> entries_;
};

}  // namespace workcell
