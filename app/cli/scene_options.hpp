#pragma once

#include "cli/command.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {

/// SCENE, --set and --seed, which every command that runs a scene takes.
struct SceneArguments {
  std::string scene;
  std::vector<std::string> settings;
  std::optional<std::string> seed;

  /// These options, which point into this object, followed by the command's own.
  std::vector<Option> with(const std::vector<Option>& own = {});

  Path file() const;
  SceneOptions options() const;
  Scene load(Visuals visuals = Visuals::Read) const;
};

/// A flag's value as a whole number within a range. Throws InputError.
int parseCount(const std::string& flag, const std::string& text, int least, int most = INT32_MAX);

}  // namespace workcell
