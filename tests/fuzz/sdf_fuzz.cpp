#include "fuzz.hpp"
#include "scene_file/imported_scene.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {

const bool kFuzzesSdfWorlds = fuzzWith([](const std::string& text) {
  const SdfWorld world = readSdf(parseXml(text, "fuzzed.world"), {});
  try {
    parseScene(importedSceneText(world, "fuzzed.world", std::nullopt), "fuzzed.yaml");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("an imported scene does not load: ") + error.what());
  }
});

}  // namespace workcell
