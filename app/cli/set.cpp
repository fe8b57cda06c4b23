#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/scene_options.hpp"
#include "cli/terminal.hpp"
#include "core/data_folder.hpp"
#include "core/file_lock.hpp"
#include "core/text.hpp"
#include "scene_file/edit/scene_document.hpp"
#include "scene_file/read_fields.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

struct SetArguments {
  std::string file;
  std::vector<std::string> settings;
  std::vector<std::string> removals;
  std::vector<std::string> renames;
  bool json = false;
};

void removeField(YamlText& scene, const std::string& dotted) {
  const YamlPath path = split(dotted, '.');
  const bool isDefinition = !path.empty() && definitionOf(scene.root(), path.back()) == path;
  scene.remove(path);
  if (!isDefinition) return;
  std::vector<std::string> places;
  for (const Use& use : usesOf(scene.root(), path.back())) places.push_back(join(use.path, "."));
  if (!places.empty()) throw InputError(fmt::format("'{}' is still used by {}", path.back(), join(places)));
}

/// `hint` gets the end of the error that a misspelt name would lead to.
void editAsAsked(YamlText& scene, const SetArguments& arguments, std::string& hint) {
  for (const std::string& text : arguments.renames) {
    const std::vector<std::string> names = split(text, '=');
    if (names.size() != 2) throw InputError({"--rename " + text}, "write OLD=NEW, as in block=part");
    renameEverywhere(scene, names[0], names[1]);
  }
  for (const std::string& text : arguments.settings) {
    const Setting setting = parseSetting(text, {text});
    const YamlPath& path = setting.path;
    const YamlNode* section = scene.root().find(path[0]);
    if (path.size() > 2 && section != nullptr && section->isMap() && section->find(path[1]) == nullptr) {
      hint = newNameHint(*section, path[1]);
    }
    setField(scene, setting);
  }
  for (const std::string& path : arguments.removals) removeField(scene, path);
}

int runSet(const SetArguments& arguments) {
  if (arguments.settings.empty() && arguments.removals.empty() && arguments.renames.empty()) {
    throw InputError("say what to change, as in objects.block.mass=2");
  }
  if (findBuiltin(Builtin::Scene, arguments.file) && !std::filesystem::is_regular_file(arguments.file)) {
    throw InputError(fmt::format("'{0}' is built in; edit a copy: workcell new cell.yaml --from {0}", arguments.file));
  }
  const FileLock lock(arguments.file);  // from reading to saving, or one of two edits at once would be lost
  SceneDocument document = SceneDocument::open(arguments.file, checkCellBuilds);
  std::string hint;
  try {
    document.apply("Set", [&](YamlText& scene) { editAsAsked(scene, arguments, hint); });
  } catch (const InputError& error) {
    throw InputError(error.where(), fmt::format("{}{} ({} is unchanged)", error.cause(), hint, arguments.file));
  }
  const bool changed = document.modified();
  if (changed) document.save();
  printWarnings(document.scene()->warnings);
  if (arguments.json) {
    printJson(
        {{"format", 1}, {"file", arguments.file}, {"changed", changed}, {"warnings", document.scene()->warnings}});
  } else {
    fmt::print("{} {}\n", arguments.file, changed ? "is changed" : "says that already");
  }
  return kExitPassed;
}

}  // namespace

Command setCommand() {
  const auto arguments = std::make_shared<SetArguments>();
  return {"set",
          "Edit a scene file in place, keeping its comments and layout",
          "workcell set cell.yaml objects.block.mass=2 \"objects.block.xyz.0=950 mm\"",
          {{"FILE", &arguments->file, "A scene file", "", true},
           {"SETTING", &arguments->settings, "Set any field, present or not, to any YAML value", "PATH=VALUE"},
           {"--rename", &arguments->renames,
            "First rename a robot, object, device, pattern, param, routine or ROBOT/TOOL, with every use", "OLD=NEW"},
           {"--remove", &arguments->removals, "Last remove a field or an item, as in expect.0", "PATH"},
           {"--json", &arguments->json, "Print one JSON document"}},
          [arguments] { return runSet(*arguments); }};
}

}  // namespace workcell
