#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/starters.hpp"

namespace workcell {
namespace {

struct PaletteShape {
  const char* title;
  const char* name;
  const char* value;
};

constexpr std::array<PaletteShape, 6> kPaletteShapes{{
    {"Loose block", "block", R"({box: [50 mm, 50 mm, 50 mm], mass: 200 g, color: "#d9534f"})"},
    {"Loose cylinder", "can", R"({cylinder: {radius: 25 mm, length: 80 mm}, mass: 200 g, color: "#2f7fd1"})"},
    {"Loose ball", "ball", R"({sphere: 30 mm, mass: 100 g, color: "#e6b422"})"},
    {"Fixed box", "box", "{box: [0.4, 0.4, 0.3]}"},
    {"Fixed cylinder", "post", "{cylinder: {radius: 0.1, length: 0.8}}"},
    {"Fixed sphere", "sphere", "{sphere: 0.15}"},
}};

struct BuiltinModel {
  std::string name, kind, summary;
};

const std::vector<BuiltinModel>& builtinModels() {
  static const std::vector<BuiltinModel> models = [] {
    std::vector<BuiltinModel> all;
    for (const Builtin folder : {Builtin::Robot, Builtin::Asset}) {
      for (const std::string& name : builtinNames(folder)) {
        const RobotDescription model = loadRobot(*findBuiltin(folder, name));
        all.push_back({name, folder == Builtin::Asset ? "asset" : model.kind, model.summary});
      }
    }
    return all;
  }();
  return models;
}

bool headingMenu(const std::string& name, const std::string& text, const std::string& tip, bool enabled = true) {
  constexpr float kWidth = 62;
  ImGui::SameLine(ImGui::GetContentRegionMax().x - kWidth);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {4, 0});
  const bool open = menuButton(name, {kIconAdd.text() + ' ' + text, tip, Emphasis::Normal, kWidth, enabled});
  ImGui::PopStyleVar();
  return open;
}

bool offer(const std::string& text, std::string help) {
  const bool chosen = menuItem(text);
  std::erase(help, '`');
  tooltip(help);
  return chosen;
}

void beginPaletteColumn(const char* title) {
  if (ImGui::GetCursorPosY() > ImGui::GetStyle().WindowPadding.y) ImGui::Spacing();
  label(title, kMutedColor, Font::Small);
}

void offerModels(Session& session, const char* title, const std::vector<std::string>& kinds) {
  beginPaletteColumn(title);
  for (const BuiltinModel& model : builtinModels()) {
    if (std::ranges::count(kinds, model.kind) == 0 || !offer(model.name, model.summary)) continue;
    if (model.kind == "tool") {
      session.attempt([&] { mountTool(session, model.name); });
    } else if (model.kind == "asset") {
      addEntry(session, "objects", model.name, yamlMap({{"asset", yamlScalar(model.name)}}));
    } else {
      addEntry(session, "robots", model.kind, yamlMap({{"model", yamlScalar(model.name)}}));
    }
  }
}

/// The sections whose entries are of several kinds.
void offerKinds(Session& session) {
  for (const Declared& section : declaredScene().record->fields) {
    if (section.kind != Declared::Kind::Map || section.item->kind != Declared::Kind::OneOf) continue;
    beginPaletteColumn("Devices");
    for (const Declared& kind : section.item->record->fields) {
      if (offer(kind.key, kind.help))
        addEntry(session, section.key, kind.key, starterOfKind(*section.item->record, kind, {}, false));
    }
  }
}

void offerFile(Session& session) {
  beginPaletteColumn("Your own");
  if (!offer("From a file…", "A mesh, a robot, a tool or a prop. You can also drop one on the window.")) return;
  session.files.ask({.title = "Add a mesh or a model",
                     .endings = {".obj", ".stl", ".dae", ".gltf", ".glb", ".urdf", ".xacro", ".dh.yaml", ".csv"},
                     .accept = [&session](const Path& file) { session.attempt([&] { importFile(session, file); }); }});
}

/// Rewrites the goal of the chosen move, in the form and the frame that it has.
void reteach(Session& session, const YamlPath& move, const Jog& jog) {
  const Editor& editor = *session.editor;
  if (editor.text.root().at(move / "joints") != nullptr) {
    const YamlNode joints = jog.armPositions();
    return session.edit("Teach again", {[=](YamlText& scene) { scene.set(move / "joints", joints); }});
  }
  const Document& document = *session.document;
  const PoseSpec old = poseKeysOf(editor.drawn().at(move / "to"));
  const Moment start(document.recording, document.stepSpan(editor.text.root().at(editor.focus)->where.line).start);
  const Pose local = framePose(document, editor, start, old.frame.text).value_or(Pose()).inverse() * jog.toolPose();
  session.edit("Teach again", {[=](YamlText& scene) { writePose(scene, move / "to", old, local); }});
}

}  // namespace

void drawAddMenu(Session& session) {
  if (!headingMenu("add", "Add", "A robot, a tool, an object or a device")) return;
  if (ImGui::BeginTable("palette", 3, ImGuiTableFlags_SizingFixedSame | ImGuiTableFlags_BordersInnerV)) {
    ImGui::TableNextColumn();
    offerModels(session, "Robots", {"arm", "base"});
    offerModels(session, "Tools", {"tool"});
    ImGui::TableNextColumn();
    offerModels(session, "Props", {"asset"});
    offerFile(session);
    ImGui::TableNextColumn();
    beginPaletteColumn("Shapes");
    for (const PaletteShape& shape : kPaletteShapes) {
      if (menuItem(shape.title)) addEntry(session, "objects", shape.name, parseYamlValue(shape.value));
    }
    offerKinds(session);
    ImGui::EndTable();
  }
  ImGui::EndPopup();
}

void drawStepMenu(Session& session) {
  const std::string owner = programOwner(session);
  const std::string tip = owner.empty() ? "Add a robot first" : "A step for " + owner + ", after the chosen one";
  if (!headingMenu("add step", "Step", tip, !owner.empty())) return;
  for (const Declared& kind : declaredAt({}, {"programs", owner, "0"})->record->fields) {
    if (offer(kind.key, kind.help)) addStep(session, kind);
  }
  ImGui::EndPopup();
}

void drawExpectationMenu(Session& session) {
  if (!headingMenu("add expectation", "Add", "What must be true for the run to pass")) return;
  const Document& document = *session.document;
  const std::vector<std::string> names = likelyNames(session);
  const auto written = [&](const std::string& text) { addExpectation(session, parseYamlValue(text)); };
  if (!names.empty()) {
    const std::string name = scalarText(names[0]);
    if (offer(names[0] + " ends where it does now", "At the end of the present run")) {
      const Pose last =
          framePose(document, *session.editor, Moment(document.recording, document.end()), names[0]).value_or(Pose());
      written(fmt::format("{{object: {}, at: {{xyz: {}}}, within: 2 mm}}", name, flowText(poseValue(last).items[0])));
    }
    if (menuItem(names[0] + " rests on something")) written(fmt::format("{{object: {}, resting_on: floor}}", name));
    if (menuItem(names[0] + " is inside something")) {
      written(fmt::format("{{object: {}, inside: {}}}", name, scalarText(names.back())));
    }
  }
  const std::vector<Channel>& channels = document.recording.header().channels;
  if (!channels.empty() && menuItem("A signal stays in a range")) {
    written(fmt::format("{{signal: {}, between: [-10, 10]}}", scalarText(channels[0].name)));
  }
  if (menuItem("The cycle is short enough"))
    written(fmt::format("{{cycle_time: {{max: {} s}}}}", std::floor(document.end()) + 1));
  ImGui::EndPopup();
}

void drawTeachButtons(Session& session) {
  const Editor& editor = *session.editor;
  const Jog& jog = *session.document->jog;
  if (jog.spec().armJoints.empty()) return;
  heading("Teach a step");
  const float third = std::floor((ImGui::GetContentRegionAvail().x - 6) / 3);
  const auto teach = [&](const char* text, const char* tip, const char* kind, const YamlNode& settings, bool enabled) {
    if (button(fmt::format("teach/{}", kind), {text, tip, Emphasis::Normal, third, enabled})) {
      addWrittenStep(session, fmt::format("Teach {}", kind),
                     {settings.isNull() ? yamlScalar(kind) : inBlockStyle(yamlMap({{kind, settings}}))});
    }
  };
  const YamlNode here = yamlMap({{"to", poseValue(jog.toolPose())}});
  teach("Move", "To this pose, around obstacles", "move", here, true);
  ImGui::SameLine(0, 3);
  teach("Line", "To this pose, in a straight line", "move_l", here, true);
  ImGui::SameLine(0, 3);
  teach("Joints", "To these joint positions", "move_j", yamlMap({{"joints", jog.armPositions()}}), true);
  const bool hasTool = jog.spec().tool || jog.spec().hasGripper();
  teach("Grip", "Close the fingers, or switch the vacuum on", "grip", {}, hasTool);
  ImGui::SameLine(0, 3);
  teach("Release", "Let go", "release", {}, hasTool);
  ImGui::SameLine(0, 3);
  const bool chosen = editor.isStep(editor.focus) && editor.focus[1] == jog.spec().name.text;
  const YamlPath move = chosen ? editor.focus / stepName(*editor.text.root().at(editor.focus)) : YamlPath();
  const bool isMove = chosen && declaredAt(editor.text.root(), move / "to" / "xyz") != nullptr &&
                      isPose(*declaredAt(editor.text.root(), move / "to"));
  if (button("teach again", {"Update", "Give the chosen move this goal", Emphasis::Normal, third, isMove})) {
    reteach(session, move, jog);
  }
}

}  // namespace workcell
