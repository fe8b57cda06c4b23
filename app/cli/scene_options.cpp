#include "cli/scene_options.hpp"

#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "core/text.hpp"

namespace workcell {

std::vector<Option> SceneArguments::with(const std::vector<Option>& own) {
  std::vector<Option> all = {{"SCENE", &scene, "A built-in scene, or a scene file", "", true},
                             {"--set", &settings, "Set any field, as in objects.block.mass=2", "PATH=VALUE"},
                             {"--seed", &seed, "The seed of every random choice", "N"}};
  all.insert(all.end(), own.begin(), own.end());
  return all;
}

Path SceneArguments::file() const { return findBuiltinOrFile(Builtin::Scene, scene); }

SceneOptions SceneArguments::options() const {
  return {settings, seed ? std::optional(parseCount("--seed", *seed, 0)) : std::nullopt};
}

Scene SceneArguments::load(Visuals visuals) const {
  SceneOptions chosen = options();
  chosen.visuals = visuals;
  return loadScene(file(), chosen);
}

int parseCount(const std::string& flag, const std::string& text, int least, int most) {
  const std::optional<double> value = parseNumber(text);
  if (!value || *value != std::floor(*value) || *value < least || *value > most) {
    throw InputError({flag}, fmt::format("'{}' is not a whole number from {} to {}", text, least, most));
  }
  return static_cast<int>(*value);
}

}  // namespace workcell
