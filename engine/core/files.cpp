#include "core/files.hpp"

#include <unistd.h>

#include <cstring>
#include <fstream>

#include "core/diagnostic.hpp"
#include "core/encoding.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

constexpr uintmax_t kLargestFileMegabytes = 200;

[[noreturn]] void failOn(const Path& file, const std::string& cause) { throw InputError({file.string()}, cause); }

}  // namespace

std::string readBytes(const Path& file) {
  std::error_code error;
  const auto status = std::filesystem::status(file, error);
  if (error) failOn(file, "cannot read it: " + error.message());
  if (std::filesystem::is_directory(status)) failOn(file, "this is a folder, not a file");
  if (!std::filesystem::is_regular_file(status)) failOn(file, "this is not a regular file");
  const uintmax_t size = std::filesystem::file_size(file, error);
  if (size > kLargestFileMegabytes << 20) {
    failOn(file, "it is larger than the limit of " + std::to_string(kLargestFileMegabytes) + " MB");
  }
  std::string bytes(size, '\0');
  if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size))) {
    failOn(file, std::string("cannot read it: ") + std::strerror(errno));
  }
  return bytes;
}

std::string readText(const Path& file) {
  return locatingErrors({file.string()}, [&] { return decodeText(readBytes(file)); });
}

void writeFile(const Path& file, std::string_view content) {
  std::error_code error;
  const Path target = std::filesystem::is_symlink(file, error) ? std::filesystem::weakly_canonical(file, error) : file;
  const auto old = std::filesystem::status(target, error);
  // A pipe or a device is written to, never replaced.
  const bool replace = !std::filesystem::is_other(old);
  const Path draft = replace ? Path(target.string() + ".tmp" + std::to_string(getpid())) : target;
  std::ofstream stream(draft, std::ios::binary);
  stream.write(content.data(), static_cast<std::streamsize>(content.size()));
  stream.close();
  error = stream ? std::error_code() : std::error_code(errno, std::generic_category());
  if (!error && std::filesystem::is_regular_file(old)) std::filesystem::permissions(draft, old.permissions(), error);
  if (!error && replace) std::filesystem::rename(draft, target, error);
  if (!error) return;
  const std::string cause = error.message();
  if (replace) std::filesystem::remove(draft, error);
  failOn(file, "cannot write it: " + cause);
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
