#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/robot_file.hpp"
#include "formats/yaml/call_commas.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/starters.hpp"
#include "gui/sources.hpp"
#include "scene_file/edit/placement.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

constexpr size_t kMostUsesListed = 12;

/// Around all that a lone entry is made of, as it stands at the origin, and whether it is a loose part.
std::pair<Bounds, bool> extentOf(const YamlPath& path, const YamlNode& value, const Path& file) {
  YamlText alone("", "");
  setField(alone, path, value);
  const Scene scene = parseScene(alone.text(), file);
  const Recording start = recordStart(scene);
  Bounds box;
  for (const Bounds& each : drawRun(start, Moment(start, 0)).boxes()) box.extend(each);
  if (box.isEmpty()) box = Bounds(Vec3::Constant(-0.15), Vec3::Constant(0.15));
  if (!scene.robots.empty()) box.min().z() = -standingHeight(scene.robots[0]);
  if (!scene.objects.empty()) box.min().z() = bounds(scene.objects[0].body.collisions).min().z();
  return {box, !scene.objects.empty() && scene.objects[0].body.mass};
}

Vec3 spotFor(const Session& session, const YamlPath& path, const YamlNode& value) {
  const Document& document = *session.document;
  const auto [box, loose] = extentOf(path, value, session.editor->text.file());
  const Moment start(document.recording, 0);
  const ObjectSpec* chosen = document.scene->findObject(document.selected);
  std::optional<Bounds> support;
  if (loose && chosen != nullptr && !chosen->body.mass) support = bounds(chosen->body.collisions, chosen->X_WO);
  return Surfaces(drawRun(document.recording, start), {}).freeSpot(box, support);
}

void selectEntry(Session& session, const std::string& name) {
  session.document->selected = name;
  showFields(session);
}

YamlNode valueAsTyped(const Declared* declared, const std::string& text) {
  using enum Declared::Kind;
  if (declared == nullptr || text.starts_with('{') || text.starts_with('[')) return parseYamlValue(text);
  const bool listed = declared->item != nullptr && hideCallCommas(text).find(", ") != std::string::npos;
  return listed ? parseYamlValue('[' + text + ']') : yamlScalar(text);
}

/// Each record and vector on the way that is not written yet starts with what it requires.
void setWithStarters(YamlText& scene, const YamlPath& path, const std::string& text) {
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
  setField(scene, path, valueAsTyped(declaredAt(scene.root(), path), text));
}

/// Things that are placed in the frame of `name` stay where they are, in the world's.
void releaseFollowers(YamlText& scene, const Session& session, const std::string& name) {
  const Editor& editor = *session.editor;
  const Moment start(session.document->recording, 0);
  for (const Use& use : usesOf(scene.root(), name)) {
    const YamlPath entry = parentOf(use.path);
    const bool mounted = use.path.back() == "mount";
    if ((use.path.back() != "frame" && !mounted) || entry != definitionOf(scene.root(), entry.back())) continue;
    const PoseSpec old = poseKeysOf(editor.drawn().at(entry));
    const Pose X_WF = framePose(*session.document, editor, start, old.frame.text).value_or(Pose());
    writePose(scene, entry, old, X_WF * old.local());
    scene.remove(use.path);
    // With its mass, what was mounted would turn into a loose part.
    for (const char* key : {"mass", "com"}) {
      if (mounted && scene.root().at(entry / key) != nullptr) scene.remove(entry / key);
    }
  }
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

void addEntry(Session& session, const std::string& section, const std::string& name, const YamlNode& value) {
  const YamlPath path{section, freeName(session.editor->text.root(), name)};
  const auto add = [&session, path, value](YamlText& scene) {
    const Vec3 spot = spotFor(session, path, value);
    setField(scene, path, value);
    writePose(scene, path, {}, translation(spot));
  };
  session.edit("Add " + path[1], {add}, [&session, path] { selectEntry(session, path[1]); });
}

void mountTool(Session& session, const std::string& model) {
  const RobotSpec* robot = session.document->activeRobot();
  if (robot == nullptr) throw InputError("add a robot first, to carry this tool");
  const std::string name = robot->name.text;
  const auto mount = [=, several = !robot->tools.empty()](YamlText& scene) {
    if (several) return addTool(scene, name, yamlScalar(model));
    setField(scene, {"robots", name, "tool"}, yamlScalar(model));
  };
  session.edit("Mount " + model, {mount}, [&session, name] { selectEntry(session, name); });
}

void importFile(Session& session, const Path& file) {
  const YamlNode written = yamlScalar(pathFrom(session.editor->text.file().parent_path(), file));
  const std::string name = split(file.filename().string(), '.')[0];
  if (isMeshFile(file)) return addEntry(session, "objects", name, yamlMap({{"mesh", written}}));
  const Robot model(loadRobot(file));
  if (model.description().kind == "tool") return mountTool(session, written.text);
  addEntry(session, model.dof() == 0 ? "objects" : "robots", name,
           yamlMap({{model.dof() == 0 ? "asset" : "model", written}}));
}

void changeField(Session& session, const YamlPath& path, const std::string& text) {
  const std::string field = listIndex(path.back()) ? path[path.size() - 2] : path.back();
  if (text.empty()) {
    // A step's own key cannot go, only its settings; and an item of a vector goes back to its default.
    return session.edit("Clear " + field, {[=](YamlText& scene) { scene.remove(path); },
                                           [=](YamlText& scene) { scene.set(path, yamlMap()); },
                                           [=](YamlText& scene) { setField(scene, path, yamlScalar("0")); }});
  }
  std::vector<SceneDocument::Edit> ways{[=](YamlText& scene) { setWithStarters(scene, path, text); }};
  const YamlNode& root = session.editor->text.root();
  YamlPath written = path;
  while (root.at(written) == nullptr) written.pop_back();
  const auto replaced = std::make_shared<std::string>();
  for (const YamlNode& other : root.at(written)->items) {
    if (written == path || written.size() < 2 || other.key.empty()) break;
    ways.emplace_back([=, key = other.key](YamlText& scene) {
      setWithStarters(scene, path, text);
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
               [&session, newName] { session.document->selected = newName; });
}

void duplicateEntry(Session& session, const YamlPath& path) {
  const Editor& editor = *session.editor;
  if (const auto index = listIndex(path.back()); index && editor.text.root().at(parentOf(path))->isList()) {
    return session.edit("Duplicate", {[=](YamlText& scene) { scene.copy(path); }},
                        [&session, copy = parentOf(path) / std::to_string(*index + 1)] { showFields(session, copy); });
  }
  // The copy stands beside the original, and not inside it.
  const Moment start(session.document->recording, 0);
  const Bounds box = boxOfBodies(*session.document, start, bodiesOf(*session.document, editor, path.back(), false));
  const PoseSpec old = poseKeysOf(editor.drawn().at(path));
  const Pose X_WF = framePose(*session.document, editor, start, old.frame.text).value_or(Pose());
  const double aside = box.isEmpty() ? 0.3 : std::ceil(125 * box.sizes().y()) / 100;
  const Pose local = X_WF.inverse() * translation({0, aside, 0}) * X_WF * old.local();
  const auto copy = [=](YamlText& scene) {
    writePose(scene, parentOf(path) / duplicateNamed(scene, path.back()), old, local);
  };
  session.edit("Duplicate " + path.back(), {copy},
               [&session, name = freeName(editor.text.root(), path.back())] { selectEntry(session, name); });
}

void deleteEntry(Session& session, const YamlPath& path) {
  const SceneDocument& text = session.editor->text;
  const std::string& name = path.back();
  if (definitionOf(text.root(), name) != path) {
    return session.edit("Delete", {[=](YamlText& scene) { scene.remove(path); }}, [&session, path] {
      if (session.editor->focus == path) session.choose({});
    });
  }
  const auto remove = [&session, name] {
    const auto withUses = [&session, name](YamlText& scene) {
      releaseFollowers(scene, session, name);
      removeWithUses(scene, name);
    };
    session.edit("Delete " + name, {withUses}, [&session] { session.document->selected.clear(); });
  };
  const std::vector<Use> uses = usesOf(text.root(), name);
  if (uses.empty()) return remove();
  session.question = {
      fmt::format("'{}' is in use", name),
      usesInWords(uses, text.text()) +
          "\n\nThe steps and expectations that use it would go with it. What is placed in its frame stays where it is.",
      {{"Delete all", remove}, {"Cancel"}}};
}

}  // namespace workcell
