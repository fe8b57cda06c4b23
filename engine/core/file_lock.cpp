#include "core/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include "core/diagnostic.hpp"

namespace workcell {
namespace {

bool stillHasName(int descriptor, const Path& path) {
  struct stat held {};
  struct stat named {};
  if (fstat(descriptor, &held) != 0 || stat(path.c_str(), &named) != 0) return true;
  return held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

}  // namespace

FileLock::FileLock(const Path& path) { acquire(path, LOCK_EX); }

FileLock::FileLock(const Path& path, const std::string& refusal) {
  if (!acquire(path, LOCK_EX | LOCK_NB)) throw InputError({path.string()}, refusal);
}

FileLock::~FileLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

bool FileLock::acquire(const Path& path, int operation) {
  std::error_code ignored;
  if (std::filesystem::is_other(path, ignored)) return true;  // anyone may write to a device, and a pipe would block
  while (true) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return true;
    const int error = flock(descriptor, operation) == 0 ? 0 : errno;
    if (error == 0 && stillHasName(descriptor, path)) {
      descriptor_ = descriptor;
      return true;
    }
    close(descriptor);
    if (error != 0 && error != EINTR) return error != EWOULDBLOCK;
  }
}

}  // namespace workcell
