#include <fmt/format.h>
#include <algorithm>
#include "core/expression.hpp"
#include "core/text.hpp"
#include "scene/pose_spec.hpp"
#include "scene_file/edit/expression_edits.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {
namespace {

bool isReservedName(const std::string& name) { return name == "world" || name == "floor"; }

/// The robot, object or device in a frame or a signal. A signal without a slash belongs to nobody.
std::string ownerIn(const YamlNode& node, const Declared& declared) {
  const bool owned = declared.meaning == Meaning::Frame || declared.meaning == Meaning::Argument ||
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

void followGlobs(YamlText& scene, const std::string& name, const std::string& newName) {
  while (true) {
    std::optional<std::pair<YamlPath, YamlNode>> missing;
    forEachValue(scene.root(), [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
      const std::string pattern = ownerIn(node, declared);
      if (pattern.find('*') == std::string::npos || !matchesGlob(pattern, name) || matchesGlob(pattern, newName))
        return;
      // One more pair or expectation is harmless, and one more step would be more work.
      if (path[0] == "programs" || path[0] == "routines" || scene.at(parentOf(path)).find("fills") != nullptr) {
        throw InputError(node.where, fmt::format("'{}' would no longer match '{}'", pattern, newName));
      }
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

/// With the steps that name it, and the frames and signals under `ROBOT/TOOL/`.
void renameTool(YamlText& scene, const std::string& robot, const std::string& tool, std::string newName) {
  const YamlPath tools{"robots", robot, "tools"};
  if (newName.starts_with(robot + '/')) newName.erase(0, robot.size() + 1);
  if (scene.root().at(tools / tool) == nullptr) throw InputError(fmt::format("'{}' has no tool '{}'", robot, tool));
  if (newName == tool) return;
  if (scene.root().at(tools / newName) != nullptr) throw InputError(fmt::format("the name '{}' is taken", newName));
  YamlText edited = scene;
  forEachValue(scene.root(), [&](const YamlPath& path, YamlNode node, const Declared& declared) {
    const bool ofOther = path.size() > 1 && path[0] == "programs" && path[1] != robot;
    const bool mayBeTool = declared.meaning == Meaning::Tool ||
                           (declared.meaning == Meaning::Argument && !definitionOf(scene.root(), tool));
    if (mayBeTool && node.isScalar() && node.text == tool && !ofOther && !isVariableAt(scene.root(), path, tool)) {
      node.text = newName;
    } else if (ownerIn(node, declared) == robot && node.text.starts_with(robot + '/' + tool + '/')) {
      node.text.replace(robot.size() + 1, tool.size(), newName);
    } else {
      return;
    }
    edited.set(path, node);
  });
  edited.renameKey(tools / tool, newName);
  scene = std::move(edited);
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

/// What is renamed or looked for. Params and routines each have names of their own.
enum class Named { Thing, Param, Routine };

/// The text of a value once the name is changed; the same text if it does not use the name.
std::string withNewName(const YamlNode& root, const YamlNode& node, const Declared& declared, Named what,
                        const std::string& name, const std::string& newName) {
  const std::string& text = node.text;
  if (what == Named::Routine) return declared.meaning == Meaning::Routine && text == name ? newName : text;
  const std::string owner = ownerIn(node, declared);
  if (what == Named::Thing) {
    if (isOrCopies(root, owner, name)) return newName + text.substr(name.size());
    return takesExpression(declared) ? withSignalOwnerRenamed(text, name, newName) : text;
  }
  if (root.at(YamlPath{"patterns", owner}) != nullptr)
    return owner + withParamRenamed(text.substr(owner.size()), name, newName);
  const bool namesThing = !owner.empty() && definitionOf(root, owner);
  return takesExpression(declared) && !namesThing ? withParamRenamed(text, name, newName) : text;
}

using Change = std::pair<Use, std::string>;

std::vector<Change> changesFor(const YamlNode& root, Named what, const std::string& name, const std::string& newName) {
  std::vector<Change> changes;
  forEachValue(root, [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (node.isScalar()) {
      const std::string text = withNewName(root, node, declared, what, name, newName);
      if (text != node.text && (what == Named::Routine || !isVariableAt(root, path, name)))
        changes.push_back({{path, false, node.where.line}, text});
    }
    if (what != Named::Thing || declared.kind != Declared::Kind::Map || declared.meaning != Meaning::Frame) return;
    if (const YamlNode* entry = node.find(name))
      changes.push_back({{path / name, true, entry->keyWhere.line}, newName});
  });
  return changes;
}

std::pair<Named, YamlPath> whatIsNamed(const YamlNode& root, const std::string& name) {
  if (const std::optional<YamlPath> definition = definitionOf(root, name)) return {Named::Thing, *definition};
  if (const YamlPath param{"params", name}; root.at(param) != nullptr) return {Named::Param, param};
  if (const YamlPath routine{"routines", name}; root.at(routine) != nullptr) return {Named::Routine, routine};
  throw InputError(fmt::format("nothing is named '{}'", name));
}

}  // namespace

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
  for (const auto& [use, text] : changesFor(root, Named::Thing, name, name + '_')) uses.push_back(use);
  return uses;
}

void renameEverywhere(YamlText& scene, const std::string& name, const std::string& newName) {
  if (const auto [robot, tool] = splitFrame(name); !tool.empty()) return renameTool(scene, robot, tool, newName);
  const auto [what, definition] = whatIsNamed(scene.root(), name);
  if (newName == name) return;
  if (what == Named::Param) checkVariableName(newName);
  if (newName.empty() || newName.find_first_of("./*") != std::string::npos) {
    throw InputError(fmt::format("'{}' cannot be a name: a name is not empty, and holds no . / or *", newName));
  }
  const std::vector<Change> changes = changesFor(scene.root(), what, name, newName);
  const auto isHidden = [&](const Change& change) { return isVariableAt(scene.root(), change.first.path, newName); };
  if (isReservedName(newName) || definitionOf(scene.root(), newName) ||
      scene.root().at(parentOf(definition) / newName) != nullptr || std::ranges::any_of(changes, isHidden)) {
    throw InputError(fmt::format("the name '{}' is taken", newName));
  }
  YamlText edited = scene;
  for (const auto& [use, text] : changes) {
    if (use.isKey) continue;
    YamlNode reference = scene.at(use.path);
    reference.text = text;
    edited.set(use.path, reference);
  }
  // Keys come last, since the other paths lead through them.
  for (const auto& [use, text] : changes) {
    if (use.isKey) edited.renameKey(use.path, newName);
  }
  edited.renameKey(definition, newName);
  if (what == Named::Thing) followGlobs(edited, name, newName);
  scene = std::move(edited);
}

void addTool(YamlText& scene, const std::string& robot, const YamlNode& tool) {
  const YamlPath entry{"robots", robot};
  const auto add = [&](const YamlNode& value) {
    int number = 1;
    const auto path = [&] { return entry / "tools" / ("tool" + std::to_string(number)); };
    while (scene.root().at(path()) != nullptr) ++number;
    setField(scene, path(), value);
  };
  if (const YamlNode* only = scene.root().at(entry / "tool")) {
    add(YamlNode(*only));
    scene.remove(entry / "tool");
  }
  add(tool);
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

}  // namespace workcell
