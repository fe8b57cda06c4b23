#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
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

void beginPaletteColumn(const char* title) {
  if (ImGui::GetCursorPosY() > ImGui::GetStyle().WindowPadding.y) ImGui::Spacing();
  label(title, kMutedColor, Font::Small);
}

void offerModels(Session& session, const char* title, const std::vector<std::string>& kinds) {
  beginPaletteColumn(title);
  for (const BuiltinModel& model : builtinModels()) {
    if (std::ranges::count(kinds, model.kind) == 0 || !helpedMenuItem(model.name, model.summary)) continue;
    if (model.kind == "tool") {
      session.attempt([&] { mountTool(session, model.name, yamlScalar(model.name)); });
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
      if (helpedMenuItem(kind.key, kind.help))
        addEntry(session, section.key, kind.key, starterOfKind(*section.item->record, kind, {}, false));
    }
  }
}

/// These have no body to select, and so are found among the fields of the whole scene.
void offerForPrograms(Session& session) {
  beginPaletteColumn("For programs");
  for (const std::string kind : {"param", "pattern", "routine"}) {
    const Declared& section = *declaredScene().record->find(kind + 's');
    if (!helpedMenuItem(kind, section.help)) continue;
    YamlPath path{section.key, kind};
    for (int number = 2; session.editor->text.root().at(path) != nullptr; ++number)
      path[1] = kind + std::to_string(number);
    session.edit("Add " + path[1],
                 {[path, value = starterValue(*section.item)](YamlText& scene) { setField(scene, path, value); }},
                 [&session, path] {
                   session.document->selection.clear();
                   showFields(session);
                   session.editor->unfold = path;
                 });
  }
}

void offerFile(Session& session) {
  beginPaletteColumn("Your own");
  if (!helpedMenuItem("From a file…", "A mesh, a robot, a tool or a prop. You can also drop one on the window."))
    return;
  std::vector<std::string> endings{".urdf", ".xacro", ".dh.yaml", ".csv"};
  endings.insert(endings.end(), kMeshEndings.begin(), kMeshEndings.end());
  session.files.ask({.title = "Add a mesh or a model", .endings = endings, .accept = [&session](const Path& file) {
                       session.attempt([&] { importFile(session, file); });
                     }});
}

}  // namespace

void drawAddMenu(Session& session) {
  if (!headingMenu("add", "Add", "A robot, a tool, an object or a device")) return;
  if (ImGui::BeginTable("palette", 3, ImGuiTableFlags_SizingFixedSame | ImGuiTableFlags_BordersInnerV)) {
    ImGui::TableNextColumn();
    offerModels(session, "Robots", {"arm", "base"});
    offerModels(session, "Tools", {"tool"});
    if (helpedMenuItem("rod", "A plain rod with its TCP at the tip, such as a torch"))
      session.attempt([&] { mountTool(session, "rod", parseYamlValue("{length: 200 mm, mass: 500 g}")); });
    ImGui::TableNextColumn();
    offerModels(session, "Props", {"asset"});
    offerFile(session);
    offerForPrograms(session);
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

}  // namespace workcell
