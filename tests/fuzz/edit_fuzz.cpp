#include "core/random.hpp"
#include "fuzz.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {
namespace {

void editSomewhere(YamlText& scene, const Setting& setting, Random& random) {
  YamlPath path;
  for (const YamlNode* node = &scene.root(); !node->items.empty() && (path.empty() || random.index(4) > 0);) {
    path.push_back(node->stepTo(random.index(node->items.size())));
    node = node->child(path.back());
  }
  const std::string name = path.size() > 1 ? path[1] : "";
  const std::array<std::function<void()>, 8> edits{[&] { setField(scene, setting); },
                                                   [&] { scene.set(path, setting.value); },
                                                   [&] { insertItem(scene, path, random.index(3), setting.value); },
                                                   [&] { scene.remove(path); },
                                                   [&] { scene.move(path, random.index(2), random.index(3)); },
                                                   [&] { scene.copy(path, setting.path[0]); },
                                                   [&] { renameEverywhere(scene, name, setting.path[0]); },
                                                   [&] { removeWithUses(scene, name); }};
  edits.at(random.index(edits.size()))();
}

}  // namespace

// The first line is a setting, and the whole text seeds the choice of edits.
const bool kFuzzesEdits = fuzzWith([](const std::string& text) {
  const size_t lineEnd = std::min(text.find('\n'), text.size());
  const Setting setting = parseSetting(text.substr(0, lineEnd), {"setting"});
  YamlText scene(text.substr(lineEnd), "scene");
  Random random(0, text);
  for (int i = 0; i < 8; ++i) {
    try {
      editSomewhere(scene, setting, random);
    } catch (const InputError&) {
      // A refusal is a correct answer, as long as the text and its tree still agree.
    }
    if (!sameValue(parseYaml(scene.text(), "scene"), scene.root())) throw std::logic_error("the tree is out of date");
  }
});

}  // namespace workcell
