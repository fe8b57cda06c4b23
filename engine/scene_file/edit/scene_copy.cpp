#include "scene_file/edit/scene_copy.hpp"

#include <fmt/format.h>
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {
namespace {

/// None where the text cannot say it in place, as inside an anchor, whose aliases a setting leaves alone.
std::optional<YamlText> editedInPlace(YamlText scene, const std::vector<std::string>& settings,
                                      const YamlNode& intended) {
  try {
    for (const std::string& setting : settings) setField(scene, parseSetting(setting, scene.root().where));
  } catch (const InputError&) {
    return std::nullopt;
  }
  return sameValue(scene.root(), intended) ? std::optional(std::move(scene)) : std::nullopt;
}

}  // namespace

std::string sceneTextFor(const Path& folder, const std::string& text, const Path& file, const SceneOptions& options) {
  const YamlText original(text, file.string());
  YamlNode intended = original.root();
  std::vector<std::string> settings = options.settings;
  for (const std::string& setting : settings) applySetting(intended, setting);
  const YamlNode* seed = intended.find("seed");
  if (options.seed && std::to_string(*options.seed) != (seed == nullptr ? "0" : seed->text))
    applySetting(intended, settings.emplace_back(fmt::format("seed={}", *options.seed)));
  std::optional<YamlText> scene = editedInPlace(original, settings, intended);
  if (!scene) scene.emplace(blockText(intended, 0) + '\n', file.string());
  rebasePaths(*scene, file.parent_path(), folder);
  return scene->text();
}

}  // namespace workcell
