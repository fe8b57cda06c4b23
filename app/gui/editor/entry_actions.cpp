#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/robot_file.hpp"
#include "formats/yaml/call_commas.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/new_spot.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/starters.hpp"
#include "gui/editor/typed_angles.hpp"

namespace workcell {
namespace {

constexpr size_t kMostUsesListed = 12;

void selectEntry(Session& session, const std::string& name) {
  session.document->selection.choose(name);
  showFields(session);
}

YamlNode valueAsTyped(const Declared* declared, const std::string& text) {
  using enum Declared::Kind;
  if (declared == nullptr || text.starts_with('{') || text.starts_with('[')) return parseYamlValue(text);
  const bool listed = declared->item != nullptr && hideCallCommas(text).find(", ") != std::string::npos;
  return listed ? parseYamlValue('[' + text + ']') : yamlScalar(text);
}

/// Each record and vector on the way that is not written yet starts with what it requires.
void setWithStarters(YamlText& scene, const Document& document, const YamlPath& path, const std::string& text) {
  for (YamlPath above; above.size() + 1 < path.size();) {
    above.push_back(path[above.size()]);
    const Declared* declared = declaredAt(scene.root(), above);
    const bool starts = declared != nullptr && (declared->kind == Declared::Kind::Record || declared->size > 0);
    const YamlNode* written = scene.root().at(above);
    const YamlNode* parent = scene.root().at(parentOf(above));
    const bool standsBare = parent != nullptr && parent->isList() && !listIndex(above.back());
    if (starts && !standsBare && (written == nullptr || written->isNull()))
      setField(scene, above, starterValue(*declared));
  }
  setField(scene, path,
           bareAnglesAsDegrees(document, scene.root(), path, valueAsTyped(declaredAt(scene.root(), path), text)));
}

/// Things that are placed in the frame of `name` stay where they are, in the world's.
void releaseFollowers(YamlText& scene, const Session& session, const std::string& name) {
  for (const Use& use : usesOf(scene.root(), name)) {
    const YamlPath entry = parentOf(use.path);
    const bool follows = use.path.back() == "frame" || use.path.back() == "mount";
    if (follows && entry == definitionOf(scene.root(), entry.back()))
      placeInWorld(scene, *session.document, *session.editor, entry);
  }
}

std::string namesOf(const std::vector<YamlPath>& entries) {
  return entries.size() == 1 ? entries[0].back() : fmt::format("{} things", entries.size());
}

std::string usesInWords(const std::vector<Use>& uses, const std::string& text) {
  const std::vector<std::string> lines = split(text, '\n');
  std::vector<std::string> places;
  for (const Use& use : uses) places.push_back(fmt::format("Line {}:  {:.70}", use.line, lines.at(use.line - 1)));
  places.erase(std::unique(places.begin(), places.end()), places.end());
  if (const size_t count = places.size(); count > kMostUsesListed) {
    places.resize(kMostUsesListed);
    places.push_back(fmt::format("and {} more lines", count - kMostUsesListed));
  }
  return join(places, "\n");
}

}  // namespace

void showFields(Session& session, const YamlPath& focus) {
  session.editor->editing = true;
  session.choose(focus);
  session.document->jogging = false;
}

std::vector<YamlPath> chosenEntries(const Session& session) {
  const Editor& editor = *session.editor;
  if (!editor.focus.empty() && editor.text.root().at(editor.focus) != nullptr && session.document->selection.empty())
    return {editor.focus};
  std::vector<YamlPath> entries;
  for (const std::string& name : session.document->selection.names()) {
    const std::optional<YamlPath> entry = editor.entryOf(name);
    if (entry && std::ranges::count(entries, *entry) == 0) entries.push_back(*entry);
  }
  return entries;
}

void addEntry(Session& session, const std::string& section, const std::string& name, const YamlNode& value) {
  const YamlPath path{section, freeName(session.editor->text.root(), name)};
  const auto add = [&session, path, value](YamlText& scene) {
    YamlText alone("", "");
    setField(alone, path, value);
    const Vec3 spot = shiftIntoView(session, alone);
    setField(scene, path, value);
    writePose(scene, path, {}, translation(spot));
  };
  session.edit("Add " + path[1], {add}, [&session, path] { selectEntry(session, path[1]); });
}

void mountTool(Session& session, const std::string& title, const YamlNode& tool, const YamlNode* packagePath) {
  const RobotSpec* robot = session.document->activeRobot();
  if (robot == nullptr) throw InputError("add a robot first, to carry this tool");
  const std::string name = robot->name.text;
  const auto mount = [name, tool, several = !robot->tools.empty(),
                      folders = packagePath == nullptr ? YamlNode() : *packagePath](YamlText& scene) {
    for (const YamlNode& folder : folders.items) insertItem(scene, {"robots", name, "package_path"}, SIZE_MAX, folder);
    several ? addTool(scene, name, tool) : setField(scene, {"robots", name, "tool"}, tool);
  };
  session.edit("Mount " + title, {mount}, [&session, name] { selectEntry(session, name); });
}

void importFile(Session& session, const Path& file, const LoadOptions& options) {
  const Path folder = session.editor->folder();
  const YamlNode written = yamlScalar(pathFrom(folder, file));
  const std::string name = split(file.filename().string(), '.')[0];
  if (isMeshFile(file)) return addEntry(session, "objects", name, yamlMap({{"mesh", written}}));
  std::optional<Robot> model;
  try {
    model.emplace(loadRobot(file, options));
  } catch (const InputError& error) {
    session.modelPrompt = promptForModel(file, error.what(), options);
    if (!session.modelPrompt) throw;
    session.modelPrompt->accept = [&session, file](const LoadOptions& more) { importFile(session, file, more); };
    return;
  }
  const YamlNode entry = robotEntry(written.text, options, folder);
  if (model->description().kind == "tool") {
    const YamlNode* args = entry.find("args");
    return mountTool(session, written.text, args == nullptr ? written : yamlMap({{"model", written}, {"args", *args}}),
                     entry.find("package_path"));
  }
  // A prop takes no options.
  const bool isProp = model->dof() == 0 && entry.items.size() == 1;
  addEntry(session, isProp ? "objects" : "robots", name, isProp ? yamlMap({{"asset", written}}) : entry);
}

void changeField(Session& session, const YamlPath& path, const std::string& text) {
  const std::string field = listIndex(path.back()) ? path[path.size() - 2] : path.back();
  if (text.empty()) {
    // A step's own key cannot go, only its settings; and an item of a vector goes back to its default.
    return session.edit("Clear " + field, {[=](YamlText& scene) { scene.remove(path); },
                                           [=](YamlText& scene) { scene.set(path, yamlMap()); },
                                           [=](YamlText& scene) { setField(scene, path, yamlScalar("0")); }});
  }
  std::vector<SceneDocument::Edit> ways{
      [=, &session](YamlText& scene) { setWithStarters(scene, *session.document, path, text); }};
  const YamlNode& root = session.editor->text.root();
  YamlPath written = path;
  while (root.at(written) == nullptr) written.pop_back();
  const auto replaced = std::make_shared<std::string>();
  for (const YamlNode& other : root.at(written)->items) {
    if (written == path || written.size() < 2 || other.key.empty()) break;
    ways.emplace_back([=, &session, key = other.key](YamlText& scene) {
      setWithStarters(scene, *session.document, path, text);
      scene.remove(written / key);
      *replaced = key;
    });
  }
  session.edit("Set " + field, ways, [&session, replaced] {
    if (!replaced->empty()) session.status += ", in place of " + *replaced;
  });
}

void renameEntry(Session& session, const std::string& name, const std::string& newName) {
  session.edit("Rename " + name, {[=](YamlText& scene) { renameEverywhere(scene, name, newName); }},
               [&session, newName] { session.document->selection.choose(newName); });
}

void duplicateEntries(Session& session, const std::vector<YamlPath>& paths) {
  const Editor& editor = *session.editor;
  const YamlPath& path = paths.at(0);
  if (const auto index = listIndex(path.back()); index && editor.text.root().at(parentOf(path))->isList()) {
    return session.edit("Duplicate", {[=](YamlText& scene) { scene.copy(path); }},
                        [&session, copy = parentOf(path) / std::to_string(*index + 1)] { showFields(session, copy); });
  }
  // The copies stand beside the originals, and not inside them.
  std::set<int> bodies;
  for (const YamlPath& each : paths) bodies.merge(bodiesOf(*session.document, editor, each.back(), false));
  const Bounds box = boxOfBodies(*session.document, Moment(session.document->recording, 0), bodies);
  const double aside = box.isEmpty() ? 0.3 : std::ceil(125 * box.sizes().y()) / 100;
  const auto copies = std::make_shared<Selection>();
  const auto copy = [=, &session](YamlText& scene) {
    for (const YamlPath& each : paths) {
      copies->add(duplicateNamed(scene, each.back()));
      shiftEntry(scene, *session.document, *session.editor, each, parentOf(each) / copies->last(),
                 translation({0, aside, 0}));
    }
  };
  session.edit("Duplicate " + namesOf(paths), {copy}, [&session, copies] {
    session.document->selection = *copies;
    showFields(session);
  });
}

void deleteEntries(Session& session, const std::vector<YamlPath>& paths) {
  const SceneDocument& text = session.editor->text;
  const YamlPath& path = paths.at(0);
  if (definitionOf(text.root(), path.back()) != path) {
    return session.edit("Delete", {[=](YamlText& scene) { scene.remove(path); }}, [&session, path] {
      if (session.editor->focus == path) session.choose({});
    });
  }
  const auto remove = [&session, paths] {
    const auto withUses = [&session, paths](YamlText& scene) {
      for (const YamlPath& each : paths) releaseFollowers(scene, session, each.back());
      for (const YamlPath& each : paths) removeWithUses(scene, each.back());
    };
    session.edit("Delete " + namesOf(paths), {withUses}, [&session] { session.document->selection.clear(); });
  };
  std::vector<Use> uses;
  for (const YamlPath& each : paths) std::ranges::copy(usesOf(text.root(), each.back()), std::back_inserter(uses));
  std::erase_if(uses, [&](const Use& use) { return std::ranges::count(paths, parentOf(use.path)) > 0; });
  std::ranges::sort(uses, {}, &Use::line);
  if (uses.empty()) return remove();
  session.question = {
      paths.size() == 1 ? fmt::format("'{}' is in use", path.back()) : "Some of these are in use",
      usesInWords(uses, text.text()) +
          "\n\nThe steps and expectations that use it would go with it. What is placed in its frame stays where it is.",
      {{"Delete all", remove}, {"Cancel"}}};
}

}  // namespace workcell
