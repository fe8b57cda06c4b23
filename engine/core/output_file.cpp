#include "core/output_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <system_error>
#include <utility>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

constexpr size_t kBytesPerWrite = 1 << 16;

}  // namespace

OutputFile::OutputFile(Path path, size_t keptBytes)
    : path_(std::move(path)),
      descriptor_(
          open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | (keptBytes == 0 ? O_TRUNC : 0), 0666)),
      written_(keptBytes) {
  if (descriptor_ < 0 || (keptBytes > 0 && ftruncate(descriptor_, static_cast<off_t>(keptBytes)) != 0)) fail(errno);
  pending_.reserve(2 * kBytesPerWrite);
}

OutputFile::~OutputFile() {
  if (descriptor_ < 0) return;
  writePending();
  ::close(descriptor_);
}

void OutputFile::write(std::string_view piece) {
  if (descriptor_ < 0) return;
  pending_ += piece;
  if (pending_.size() >= kBytesPerWrite) flush();
}

void OutputFile::flush() {
  if (const int error = writePending(); error != 0) fail(error);
}

void OutputFile::close() {
  flush();
  if (descriptor_ >= 0 && ::close(std::exchange(descriptor_, -1)) != 0) fail(errno);
}

int OutputFile::writePending() {
  for (std::string_view rest = pending_; !rest.empty();) {
    const ssize_t count = ::write(descriptor_, rest.data(), rest.size());
    if (count >= 0) {
      rest.remove_prefix(count);
    } else if (const int error = errno; error != EINTR) {
      std::ignore = ftruncate(descriptor_, static_cast<off_t>(written_));
      return error;
    }
  }
  written_ += pending_.size();
  pending_.clear();
  return 0;
}

void OutputFile::fail(int error) {
  if (descriptor_ >= 0) ::close(std::exchange(descriptor_, -1));
  pending_.clear();
  throw InputError({path_.string()}, "cannot write it: " + std::generic_category().message(error));
}

}  // namespace workcell
