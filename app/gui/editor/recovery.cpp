#include "gui/editor/recovery.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>

#include "formats/yaml/yaml_writer.hpp"
#include "gui/settings.hpp"

namespace workcell {
namespace {

Path recoveryFolder() { return settingsFile().parent_path() / "recovery"; }

Path ownRecoveryFile() { return recoveryFolder() / fmt::format("{}.yaml", getpid()); }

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
  writeFile(ownRecoveryFile(), fmt::format("# {}: {}\n{}", copy.untitled ? "untitled" : "file", file, copy.text));
}

void dropRecoveryCopy() {
  std::error_code ignored;
  std::filesystem::remove(ownRecoveryFile(), ignored);
}

std::optional<RecoveryCopy> abandonedCopy() {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(recoveryFolder(), ignored)) {
    const auto process = static_cast<pid_t>(listIndex(entry.path().stem().string()).value_or(0));
    // This app has kept nothing yet, so a copy under its own number is from an earlier one.
    const bool ended = process == getpid() || (process > 0 && kill(process, 0) != 0);
    if (const auto copy = ended ? readRecoveryCopy(entry.path()) : std::nullopt) return copy;
  }
  return std::nullopt;
}

}  // namespace workcell
