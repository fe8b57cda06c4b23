#include "report/replay_command.hpp"

#include <algorithm>

namespace workcell {
namespace {

std::string shellWord(const std::string& word) {
  const auto isPlain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '+' && c <= ':') || c == '_' || c == '=';
  };
  if (!word.empty() && std::ranges::all_of(word, isPlain)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

}  // namespace

std::string replayCommand(const std::string& scene, int seed, const std::vector<std::string>& settings) {
  std::string command = "workcell run " + shellWord(scene) + " --seed " + std::to_string(seed);
  for (const std::string& setting : settings) command += " --set " + shellWord(setting);
  return command;
}

}  // namespace workcell
