#include "formats/mesh/file_cache.hpp"

#include <algorithm>
#include <utility>

namespace workcell {
namespace {

thread_local FileStamps* collecting = nullptr;

}  // namespace

FileStamps FileStamps::collect(const std::function<void()>& read) {
  struct Restore {
    FileStamps* outer;
    ~Restore() { collecting = outer; }
  };
  FileStamps stamps;
  const Restore restore{std::exchange(collecting, &stamps)};
  read();
  return stamps;
}

void FileStamps::note(const Path& file) {
  std::error_code ignored;
  if (collecting != nullptr) collecting->stamps_.emplace(std::filesystem::absolute(file, ignored), stampOf(file));
}

bool FileStamps::areCurrent() const {
  return std::ranges::all_of(stamps_, [](const auto& noted) { return stampOf(noted.first) == noted.second; });
}

FileStamps::Stamp FileStamps::stampOf(const Path& file) {
  std::error_code ignored;  // the reader says why a file cannot be read
  return {std::filesystem::file_size(file, ignored), std::filesystem::last_write_time(file, ignored)};
}

}  // namespace workcell
