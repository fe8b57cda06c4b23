#include "gui/editor/recovery.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <utility>

#include "formats/yaml/yaml_writer.hpp"
#include "gui/settings.hpp"

namespace workcell {
namespace {

Path recoveryFolder() { return settingsFile().parent_path() / "recovery"; }

/// An app holds a lock on this file beside its copy. The system lets it go however the app ends, whereas the number of
/// a process that has ended is given to another.
Path lockOf(Path copy) { return copy.replace_extension(".lock"); }

struct OwnCopy {
  Path file;  ///< empty while there is none
  int lock = -1;
};

OwnCopy& ownCopy() {
  static OwnCopy own;
  return own;
}

OwnCopy claimCopy() {
  constexpr std::string_view kEnding = ".lock";
  std::string name = (recoveryFolder() / "XXXXXX").string().append(kEnding);
  const int lock = mkostemps(name.data(), kEnding.size(), O_CLOEXEC);
  if (lock < 0) throw InputError({recoveryFolder().string()}, "cannot write in it");
  flock(lock, LOCK_EX);
  return {Path(name).replace_extension(".yaml"), lock};
}

bool isHeld(const Path& lock) {
  const int descriptor = open(lock.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  const bool held = flock(descriptor, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  close(descriptor);
  return held;
}

/// The first line is a comment that says whose text follows, so that the copy can be used by hand too.
std::optional<RecoveryCopy> readRecoveryCopy(const Path& file) {
  try {
    const std::string content = readBytes(file);
    const size_t lineEnd = content.find('\n');
    if (lineEnd == std::string::npos) return std::nullopt;
    const YamlNode head = parseYaml(content.substr(1, lineEnd), "");
    if (!head.isMap() || head.items.size() != 1) return std::nullopt;
    return RecoveryCopy{head.items[0].text, head.items[0].key == "untitled", content.substr(lineEnd + 1), file};
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

void keepRecoveryCopy(const RecoveryCopy& copy) {
  createFolder(recoveryFolder());
  const std::string file = scalarText(std::filesystem::absolute(copy.file).string());
  if (ownCopy().file.empty()) ownCopy() = claimCopy();
  writeFile(ownCopy().file, fmt::format("# {}: {}\n{}", copy.untitled ? "untitled" : "file", file, copy.text));
}

void discardCopy(const RecoveryCopy& copy) {
  std::error_code ignored;
  std::filesystem::remove(copy.keptIn, ignored);
  std::filesystem::remove(lockOf(copy.keptIn), ignored);
}

void dropRecoveryCopy() {
  const OwnCopy own = std::exchange(ownCopy(), {});
  if (own.file.empty()) return;
  discardCopy({.keptIn = own.file});
  close(own.lock);
}

std::optional<RecoveryCopy> abandonedCopy() {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(recoveryFolder(), ignored)) {
    if (!hasEnding(entry.path(), ".yaml") || isHeld(lockOf(entry.path()))) continue;
    if (auto copy = readRecoveryCopy(entry.path())) return copy;
  }
  return std::nullopt;
}

}  // namespace workcell
