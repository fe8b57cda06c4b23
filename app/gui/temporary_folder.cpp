#include "gui/temporary_folder.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "core/diagnostic.hpp"
#include "record/recording_file.hpp"

namespace workcell {
namespace {

constexpr std::string_view kFolderPrefix = "workcell-unsaved-run-";

int openFolder(const Path& folder) { return open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC); }

/// A folder holds a run only once it is locked, so one that is being made is safe.
void removeAbandonedFolders(const Path& parent) {
  std::error_code error;
  for (std::filesystem::directory_iterator each(parent, error), end; !error && each != end; each.increment(error)) {
    if (!each->path().filename().string().starts_with(kFolderPrefix) || !isRunFolder(each->path())) continue;
    const int descriptor = openFolder(each->path());
    if (descriptor < 0) continue;
    std::error_code ignored;
    if (flock(descriptor, LOCK_EX | LOCK_NB) == 0) std::filesystem::remove_all(each->path(), ignored);
    close(descriptor);
  }
}

}  // namespace

TemporaryFolder::TemporaryFolder() {
  const Path parent = std::filesystem::temp_directory_path();
  removeAbandonedFolders(parent);
  std::string name = (parent / kFolderPrefix).string() + "XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw InputError({name}, "cannot make a folder for the run");
  path_ = name;
  lock_ = openFolder(path_);
  flock(lock_, LOCK_EX);
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
  close(lock_);
}

}  // namespace workcell
