#include "core/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>
#include <fstream>

#include "core/diagnostic.hpp"
#include "core/encoding.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

[[noreturn]] void failOn(const Path& file, const std::string& cause) { throw InputError({file.string()}, cause); }

}  // namespace

std::string readBytes(const Path& file, size_t mostMegabytes) {
  std::error_code error;
  const auto status = std::filesystem::status(file, error);
  if (error) failOn(file, "cannot read it: " + error.message());
  if (std::filesystem::is_directory(status)) failOn(file, "this is a folder, not a file");
  if (!std::filesystem::is_regular_file(status)) failOn(file, "this is not a regular file");
  const uintmax_t size = std::filesystem::file_size(file, error);
  if (size > mostMegabytes << 20) {
    failOn(file, "it is larger than the limit of " + std::to_string(mostMegabytes) + " MB");
  }
  std::string bytes(size, '\0');
  if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size))) {
    failOn(file, std::string("cannot read it: ") + std::strerror(errno));
  }
  return bytes;
}

std::string readText(const Path& file, size_t mostMegabytes) {
  return locatingErrors({file.string()}, [&] { return decodeText(readBytes(file, mostMegabytes)); });
}

FileDraft::FileDraft(Path file) : file_(std::move(file)) {
  std::error_code ignored;
  target_ = std::filesystem::is_symlink(file_, ignored) ? std::filesystem::weakly_canonical(file_, ignored) : file_;
  // A pipe or a device is written to, never replaced.
  draft_ = std::filesystem::is_other(target_, ignored) ? target_
                                                       : Path(target_.string() + ".tmp" + std::to_string(getpid()));
}

FileDraft::~FileDraft() {
  std::error_code ignored;
  if (draft_ != target_) std::filesystem::remove(draft_, ignored);
}

void FileDraft::commit() const {
  if (draft_ == target_) return;
  // Without this, a power cut could leave the new name on an empty file.
  const int descriptor = open(draft_.c_str(), O_RDONLY | O_CLOEXEC);
  std::error_code error(descriptor < 0 || (fdatasync(descriptor) != 0 && errno != EINVAL) ? errno : 0,
                        std::generic_category());
  if (descriptor >= 0) close(descriptor);
  std::error_code absent;
  const auto old = std::filesystem::status(target_, absent);
  if (!error && std::filesystem::is_regular_file(old)) std::filesystem::permissions(draft_, old.permissions(), error);
  if (!error) std::filesystem::rename(draft_, target_, error);
  if (error) failOn(file_, "cannot write it: " + error.message());
}

void writeFile(const Path& file, std::string_view content) {
  const FileDraft draft(file);
  std::ofstream stream(draft.path(), std::ios::binary);
  stream.write(content.data(), static_cast<std::streamsize>(content.size()));
  stream.close();
  if (!stream) failOn(file, std::string("cannot write it: ") + std::strerror(errno));
  draft.commit();
}

void createFolder(const Path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) failOn(folder, "cannot create this folder: " + error.message());
}

bool hasEnding(const Path& file, std::string_view ending) {
  return lowerCase(file.filename().string()).ends_with(ending);
}

}  // namespace workcell
