#include "fuzz.hpp"
#include "scene/scene.hpp"
#include "scene_file/read_fields.hpp"
#include "scene_file/scene_tree.hpp"

namespace workcell {

// The first line is a setting. Models are not loaded, so that no input makes it read a file.
const bool kFuzzesScenes = fuzzWith([](const std::string& text) {
  const size_t lineEnd = std::min(text.find('\n'), text.size());
  YamlNode root = parseYaml(text.substr(lineEnd), "scene");
  applySetting(root, text.substr(0, lineEnd));
  const Params params = drawRandomValues(root, 1);
  Scene scene;
  scene.params = params;
  readField(root, {"scene", record(scene)}, scene.warnings, Scope(scene));
});

}  // namespace workcell
