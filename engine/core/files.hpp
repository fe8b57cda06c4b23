#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace workcell {

using Path = std::filesystem::path;

// Each of these throws InputError, naming the file and the cause.

/// In megabytes. Only meshes and their textures may be large.
inline constexpr size_t kLargestFile = 20;
inline constexpr size_t kLargestMeshFile = 200;

std::string readBytes(const Path& file, size_t mostMegabytes = kLargestFile);

/// The text as UTF-8 with LF line ends, whether it was saved as UTF-8, UTF-16 or Windows-1252.
std::string readText(const Path& file, size_t mostMegabytes = kLargestFile);

/// Where a file is written before it replaces the old one in one step, so that a crash or a full disk leaves that
/// whole.
class FileDraft {
 public:
  explicit FileDraft(Path file);
  FileDraft(const FileDraft&) = delete;
  FileDraft& operator=(const FileDraft&) = delete;
  ~FileDraft();

  const Path& path() const { return draft_; }
  void commit() const;

 private:
  Path file_, target_, draft_;
};

/// Through a FileDraft.
void writeFile(const Path& file, std::string_view content);

void createFolder(const Path& folder);

/// Whether the name ends in `ending` (lower case, such as ".dh.yaml"), in any case.
bool hasEnding(const Path& file, std::string_view ending);

}  // namespace workcell
