#include "scene_file/edit/scene_edits.hpp"

#include <algorithm>

#include "core/data_folder.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "model/drivetrain.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/edit/expression_edits.hpp"
#include "scene_file/number_text.hpp"

namespace workcell {
namespace {

void shiftNumber(YamlNode& node, Dimension dimension, double change) {
  if (node.isScalar()) {
    const std::optional<Quantity> number = quantityIn(node.text);
    node.text = number ? numberText(number->value + change, dimension, node.text)
                       : shiftedExpression(node.text, dimension, change);
  }
  if (!isDraw(node)) return;
  YamlNode& law = node.items[0];
  // The second number of a normal law is its deviation.
  for (size_t i = 0; i < law.items.size() && (i == 0 || law.key != "normal"); ++i) {
    shiftNumber(law.items[i], dimension, change);
  }
}

void shiftList(YamlNode& node, Dimension dimension, std::span<const double> change) {
  if (isDraw(node)) {
    for (YamlNode& choice : node.items[0].items) shiftList(choice, dimension, change);
    return;
  }
  for (size_t i = 0; i < std::min(node.items.size(), change.size()); ++i)
    shiftNumber(node.items[i], dimension, change[i]);
}

bool namesFile(const YamlNode& node, const Declared& declared) {
  if (!node.isScalar() || (declared.kind != Declared::Kind::Text && !declared.orFile)) return false;
  if (declared.meaning == Meaning::RobotModel) return !findBuiltin(Builtin::Robot, node.text);
  if (declared.meaning == Meaning::Asset) return !findBuiltin(Builtin::Asset, node.text);
  if (declared.meaning == Meaning::Drivetrain) return node.text != kIdealDrivetrain && node.text != kTypicalDrivetrain;
  return declared.meaning == Meaning::File;
}

Path realFolder(const Path& folder) {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(folder / ".", ignored), ignored);
}

}  // namespace

void setField(YamlText& scene, const Setting& setting) {
  YamlNode intended = scene.root();
  applySetting(intended, setting);
  // The text changes from where the path leaves what is written.
  YamlPath path;
  for (const std::string& step : setting.path) {
    const YamlNode* written = scene.root().at(path);
    if (written == nullptr || written->items.empty() || written->kind != intended.at(path)->kind) break;
    path.push_back(step);
  }
  scene.set(path, *intended.at(path));
}

void setNumbers(YamlText& scene, const YamlPath& path, std::span<const double> values, std::span<const double> now) {
  const Declared* declared = declaredAt(scene.root(), path);
  const Dimension dimension = declared == nullptr ? Dimension::Number : declared->dimension;
  const YamlNode* old = scene.root().at(path);
  std::vector<double> change(values.size());
  std::ranges::transform(values, now, change.begin(), std::minus());
  YamlNode list = numberList(values, dimension, old);
  const auto isPlain = [](const YamlNode& item) { return item.isScalar() && quantityIn(item.text); };
  if (old != nullptr && !std::ranges::all_of(old->items, isPlain)) {
    list = *old;
    shiftList(list, dimension, change);
  }
  setField(scene, path, list);
}

void insertItem(YamlText& scene, const YamlPath& list, size_t index, const YamlNode& item) {
  const YamlNode* written = scene.root().at(list);
  if (written == nullptr || written->isNull()) return setField(scene, list / "0", item);
  if (written->isScalar()) scene.set(list, inBlockStyle(yamlList({*written})));
  if (!scene.at(list).isList()) scene.at(list).fail("this is not a plain list; change the text by hand");
  scene.insert(list, std::min(index, scene.at(list).items.size()), item);
}

std::string pathFrom(const Path& folder, const Path& file) {
  const Path real = (realFolder(file.parent_path()) / file.filename()).lexically_normal();
  const std::string path = real.lexically_proximate(realFolder(folder)).generic_string();
  // A bare word could be taken for a built-in name.
  return path.find_first_of("./") == std::string::npos ? "./" + path : path;
}

void rebasePaths(YamlText& scene, const Path& oldFolder, const Path& newFolder) {
  if (realFolder(oldFolder) == realFolder(newFolder)) return;
  std::vector<std::pair<YamlPath, YamlNode>> changes;
  forEachValue(scene.root(), [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (!namesFile(node, declared)) return;
    YamlNode moved = node;
    std::ranges::replace(moved.text, '\\', '/');
    // A field may take a file or something else, such as path data.
    std::error_code ignored;
    if (Path(moved.text).is_absolute() || !std::filesystem::exists(oldFolder / moved.text, ignored)) return;
    moved.text = pathFrom(newFolder, oldFolder / moved.text);
    changes.emplace_back(path, moved);
  });
  for (const auto& [path, value] : changes) scene.set(path, value);
}

}  // namespace workcell
