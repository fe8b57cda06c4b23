#include "formats/loose_path.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace workcell {

Path portablePath(std::string written) {
  std::ranges::replace(written, '\\', '/');
  return written;
}

std::optional<Path> findLoosely(const Path& folder, const std::string& written) {
  std::error_code error;
  Path found = folder;
  for (const Path& part : portablePath(written)) {
    if (std::filesystem::exists(found / part, error)) {
      found /= part;
      continue;
    }
    const std::vector<Path> entries = folderEntries(found.empty() ? "." : found);
    const auto match = std::ranges::find(entries, lowerCase(part.string()),
                                         [](const Path& entry) { return lowerCase(entry.filename().string()); });
    if (match == entries.end()) return std::nullopt;
    found /= match->filename();
  }
  return found;
}

Path resolveLoosely(const Path& folder, const std::string& written) {
  return findLoosely(folder, written).value_or(folder / portablePath(written));
}

std::vector<Path> folderEntries(const Path& folder) {
  std::vector<Path> entries;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
    entries.push_back(entry->path());
  }
  std::ranges::sort(entries);
  return entries;
}

}  // namespace workcell
