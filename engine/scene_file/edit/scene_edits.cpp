#include "scene_file/edit/scene_edits.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene/pose_spec.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/number_text.hpp"

namespace workcell {
namespace {

void shiftNumber(YamlNode& node, Dimension dimension, double change) {
  if (node.isScalar()) node.text = numberText(parseQuantity(node.text).value + change, dimension, node.text);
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

bool isReservedName(const std::string& name) { return name == "world" || name == "floor"; }

/// The robot, object or device in a frame or a signal. A signal without a slash belongs to nobody.
std::string ownerIn(const YamlNode& node, const Declared& declared) {
  const bool owned = declared.meaning == Meaning::Frame ||
                     (declared.meaning == Meaning::Signal && node.text.find('/') != std::string::npos);
  return owned && node.isScalar() && declared.kind == Declared::Kind::Text ? splitFrame(node.text).first : "";
}

/// Whether `owner` is that name, or one or all of its numbered copies: "book_3", "feeder-1", "book_*".
bool isOrCopies(const YamlNode& root, const std::string& owner, const std::string& name) {
  if (name.empty() || !owner.starts_with(name)) return false;
  const std::string rest = owner.substr(name.size());
  if (rest.empty()) return true;
  return rest.size() > 1 && (rest[0] == '_' || rest[0] == '-') &&
         rest.find_first_not_of("0123456789*", 1) == std::string::npos && !definitionOf(root, owner);
}

YamlNode withOwner(YamlNode reference, const std::string& owner) {
  reference.text.replace(0, reference.text.find('/'), owner);
  return reference;
}

void followPatterns(YamlText& scene, const std::string& name, const std::string& newName) {
  while (true) {
    std::optional<std::pair<YamlPath, YamlNode>> missing;
    forEachValue(scene.root(), [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
      const std::string pattern = ownerIn(node, declared);
      if (pattern.empty() || !matchesGlob(pattern, name) || matchesGlob(pattern, newName)) return;
      const YamlPath list = parentOf(parentOf(path));
      YamlNode entry = scene.at(parentOf(path));
      entry.at(std::span(path).last(1))->assign(withOwner(node, newName));
      const auto same = [&](const YamlNode& other) { return sameValue(entry, other); };
      if (scene.at(list).isList() && std::ranges::none_of(scene.at(list).items, same)) missing = {list, entry};
    });
    if (!missing) return;
    scene.insert(missing->first, scene.at(missing->first).items.size(), missing->second);
  }
}

/// The innermost step, pair or expectation around a use, or the program that it names.
std::optional<YamlPath> entryAround(const YamlNode& root, const Use& use) {
  if (use.isKey) return use.path;
  for (YamlPath path = parentOf(use.path); !path.empty(); path.pop_back()) {
    const YamlNode& parent = *root.at(parentOf(path));
    if (parent.isList() && !isDraw(*root.at(parentOf(parentOf(path))))) return path;
  }
  return std::nullopt;
}

bool namesFile(const YamlNode& node, const Declared& declared) {
  if (!node.isScalar() || declared.kind != Declared::Kind::Text) return false;
  if (declared.meaning == Meaning::RobotModel) return !findBuiltin(Builtin::Robot, node.text);
  if (declared.meaning == Meaning::Asset) return !findBuiltin(Builtin::Asset, node.text);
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
  if (old != nullptr && (isDraw(*old) || std::ranges::any_of(old->items, isDraw))) {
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

std::optional<YamlPath> definitionOf(const YamlNode& root, const std::string& name) {
  for (const Declared& section : declaredScene().record->fields) {
    const bool defines = section.kind == Declared::Kind::Map && section.meaning == Meaning::Plain;
    if (const YamlPath path{section.key, name}; defines && root.at(path) != nullptr) return path;
  }
  return std::nullopt;
}

std::string freeName(const YamlNode& root, const std::string& wanted) {
  std::string name = wanted.empty() ? "unnamed" : wanted;
  std::ranges::replace_if(
      name, [](char c) { return c == '.' || c == '/' || c == ' '; }, '_');
  const size_t digits = name.find_last_not_of("0123456789") + 1;
  const std::string stem = name.substr(0, digits);
  for (size_t number = listIndex(name.substr(digits)).value_or(1); isReservedName(name) || definitionOf(root, name);) {
    name = stem + std::to_string(++number);
  }
  return name;
}

std::vector<Use> usesOf(const YamlNode& root, const std::string& name) {
  std::vector<Use> uses;
  forEachValue(root, [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (isOrCopies(root, ownerIn(node, declared), name)) uses.push_back({path, false, node.where.line});
    if (declared.kind != Declared::Kind::Map || declared.meaning != Meaning::Frame) return;
    if (const YamlNode* entry = node.find(name)) uses.push_back({path / name, true, entry->keyWhere.line});
  });
  return uses;
}

void renameEverywhere(YamlText& scene, const std::string& name, const std::string& newName) {
  const std::optional<YamlPath> definition = definitionOf(scene.root(), name);
  if (!definition) throw InputError(fmt::format("nothing is named '{}'", name));
  if (newName == name) return;
  if (newName.empty() || newName.find_first_of("./*") != std::string::npos) {
    throw InputError(fmt::format("'{}' cannot be a name: a name is not empty, and holds no . / or *", newName));
  }
  if (isReservedName(newName) || definitionOf(scene.root(), newName)) {
    throw InputError(fmt::format("the name '{}' is taken", newName));
  }
  YamlText edited = scene;
  const std::vector<Use> uses = usesOf(edited.root(), name);
  for (const Use& use : uses) {
    if (use.isKey) continue;
    YamlNode reference = scene.at(use.path);
    reference.text.replace(0, name.size(), newName);
    edited.set(use.path, reference);
  }
  // Keys come last, since the other paths lead through them.
  for (const Use& use : uses) {
    if (use.isKey) edited.renameKey(use.path, newName);
  }
  edited.renameKey(*definition, newName);
  followPatterns(edited, name, newName);
  scene = std::move(edited);
}

std::string duplicateNamed(YamlText& scene, const std::string& name) {
  const std::optional<YamlPath> definition = definitionOf(scene.root(), name);
  if (!definition) throw InputError(fmt::format("nothing is named '{}'", name));
  std::string copy = freeName(scene.root(), name);
  scene.copy(*definition, copy);
  return copy;
}

void removeWithUses(YamlText& scene, const std::string& name) {
  const std::optional<YamlPath> definition = definitionOf(scene.root(), name);
  if (!definition) throw InputError(fmt::format("nothing is named '{}'", name));
  YamlText edited = scene;
  edited.remove(*definition);
  while (true) {
    std::optional<YamlPath> entry;
    for (const Use& use : usesOf(edited.root(), name)) {
      if (!entry) entry = entryAround(edited.root(), use);
    }
    if (!entry) break;
    edited.remove(*entry);
  }
  scene = std::move(edited);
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
