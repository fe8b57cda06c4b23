#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/starters.hpp"

namespace workcell {
namespace {

constexpr size_t kMostNamesTried = 6;

/// The list that gets a new step, and the step's index in it.
std::pair<YamlPath, size_t> nextStepPlace(const Session& session) {
  const Editor& editor = *session.editor;
  const std::string owner = programOwner(session);
  if (editor.isStep(editor.focus) && editor.focus[1] == owner) {
    if (const auto index = listIndex(editor.focus.back())) return {parentOf(editor.focus), *index + 1};
  }
  const YamlPath program{"programs", owner};
  const YamlNode* steps = editor.text.root().at(program);
  return {program, steps == nullptr ? 0 : steps->isScalar() ? 1 : steps->items.size()};
}

/// Beside where the part that was picked last came from.
std::optional<YamlNode> spotForPickedPart(const Session& session) {
  const Scene& scene = *session.document->scene;
  const ObjectSpec* part = nullptr;
  for (const ProgramSpec& program : scene.programs) {
    if (program.owner.text != programOwner(session)) continue;
    forEachStep(program.steps, [&](const Step& step) {
      if (const auto* pick = std::get_if<PickStep>(&step.action)) part = scene.findObject(pick->object.text);
    });
  }
  if (part == nullptr) return std::nullopt;
  const double aside = std::ceil(30 * bounds(part->body.collisions, part->X_WO).sizes().y()) / 10;
  return yamlMap({{"xyz", poseValue(translation({0, aside, 0}) * part->X_WO).items[0]}});
}

/// Each argument starts as a name if the routine uses it as one, and else as a number.
YamlNode starterCall(const Session& session, const std::string& routine) {
  const YamlNode& root = session.editor->text.root();
  YamlNode with = yamlMap();
  forEachValue(root, [&](const YamlPath& path, const YamlNode& node, const Declared&) {
    if (path.size() < 3 || path[0] != "routines" || path[1] != routine || !node.isScalar()) return;
    if (path[2] == "args" && with.find(node.text) == nullptr) with.items.emplace_back(yamlScalar("1")).key = node.text;
  });
  forEachValue(root, [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (path.size() < 3 || path[0] != "routines" || path[1] != routine || declared.meaning != Meaning::Frame) return;
    if (YamlNode* argument = with.find(splitFrame(node.text).first)) argument->text = likelyNames(session).at(0);
  });
  const YamlNode name = yamlScalar(routine);
  return inBlockStyle(yamlMap({{"call", with.items.empty() ? name : yamlMap({{"routine", name}, {"with", with}})}}));
}

/// For a step that cannot be written without one.
void askForLog(Session& session, const std::string& kind) {
  const auto add = [&session, kind](const Path& file) {
    const YamlNode written = yamlScalar(pathFrom(session.editor->folder(), file));
    addWrittenStep(session, "Add " + kind, {inBlockStyle(yamlMap({{kind, written}}))});
  };
  session.files.ask({.title = "Choose a log of joint positions", .endings = {".csv", ".tsv", ".txt"}, .accept = add});
}

}  // namespace

std::vector<std::string> likelyNames(const Session& session) {
  const Scene& scene = *session.document->scene;
  std::vector<std::string> names;
  for (const Name& name : scene.names()) names.push_back(name.text);
  std::stable_partition(names.begin(), names.end(), [&](const std::string& name) {
    return scene.findObject(name) != nullptr && scene.findObject(name)->body.mass;
  });
  std::stable_partition(names.begin(), names.end(),
                        [&](const std::string& name) { return name == session.document->selection.last(); });
  return names;
}

std::string programOwner(const Session& session) {
  const Document& document = *session.document;
  const Editor& editor = *session.editor;
  if (document.jog) return document.jog->spec().name.text;
  if (editor.isStep(editor.focus)) return editor.focus[1];
  const bool isDevice = definitionOf(editor.text.root(), document.selection.last()) &&
                        document.scene->findObject(document.selection.last()) == nullptr;
  return isDevice                            ? document.selection.last()
         : document.activeRobot() == nullptr ? ""
                                             : document.activeRobot()->name.text;
}

void addWrittenStep(Session& session, const std::string& label, const std::vector<YamlNode>& candidates) {
  const std::pair<YamlPath, size_t> place = nextStepPlace(session);
  std::vector<SceneDocument::Edit> ways;
  ways.reserve(candidates.size());
  for (const YamlNode& step : candidates) {
    ways.emplace_back([=](YamlText& scene) { insertItem(scene, place.first, place.second, step); });
  }
  session.edit(label, ways, [&session, place] { session.choose(place.first / std::to_string(place.second)); });
}

void addWrittenSteps(Session& session, const std::string& label, const std::vector<YamlNode>& steps) {
  const std::pair<YamlPath, size_t> place = nextStepPlace(session);
  const auto insert = [=](YamlText& scene) {
    for (size_t i = 0; i < steps.size(); ++i) insertItem(scene, place.first, place.second + i, steps[i]);
  };
  session.edit(label, {insert}, [&session, last = place.first / std::to_string(place.second + steps.size() - 1)] {
    session.choose(last);
  });
}

void addStep(Session& session, const Declared& kind) {
  if (kind.key == "play") return askForLog(session, kind.key);
  const Document& document = *session.document;
  const std::string owner = programOwner(session);
  StarterHints hints;
  if (const RobotSpec* robot = document.scene->findRobot(owner)) {
    hints.pose =
        poseValue(framePose(document, *session.editor, document.moment(), owner + "/tcp").value_or(Pose()), robot);
  }
  if (kind.key == "place") hints.pose = spotForPickedPart(session).value_or(hints.pose);
  const DeclaredRecord& steps = *declaredAt({}, {"programs", owner, "0"})->record;
  std::vector<std::string> names = likelyNames(session);
  const Declared& first = kind.record->fields[0];
  if (first.meaning == Meaning::Routine) {
    names.clear();
    for (const RoutineSpec& routine : *document.scene->routines) names.push_back(routine.name.text);
  }
  if (kind.key == "locate") {
    std::stable_partition(names.begin(), names.end(), [&](const std::string& name) {
      const DeviceSpec* device = document.scene->findDevice(name);
      return device != nullptr && std::holds_alternative<CameraSpec>(device->kind);
    });
  }
  names.resize(std::min(names.size(), kMostNamesTried));
  std::vector<YamlNode> candidates;
  for (const std::string& name : names) {
    hints.name = name;
    YamlNode step = starterOfKind(steps, kind, hints, isPose(first) || first.meaning == Meaning::Frame);
    if (first.meaning == Meaning::Routine) step = starterCall(session, name);
    if (candidates.empty() || !sameValue(step, candidates[0])) candidates.push_back(step);
  }
  addWrittenStep(session, "Add " + kind.key, candidates);
  showFields(session, session.editor->focus);
}

void addExpectation(Session& session, const YamlNode& expectation) {
  const size_t index = session.document->scene->expect.size();
  session.edit("Add an expectation", {[=](YamlText& scene) { insertItem(scene, {"expect"}, index, expectation); }},
               [&session, index] {
                 showFields(session, {"expect", std::to_string(index)});
               });
}

void moveItem(Session& session, const YamlPath& item, size_t to) {
  const YamlPath list = parentOf(item);
  const size_t from = listIndex(item.back()).value_or(to);
  session.edit("Reorder", {[=](YamlText& scene) { scene.move(list, from, to); }},
               [&session, moved = list / std::to_string(to)] { session.choose(moved); });
}

}  // namespace workcell
