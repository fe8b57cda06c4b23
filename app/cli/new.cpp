#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/new/starter.hpp"
#include "cli/scene_options.hpp"
#include "cli/terminal.hpp"
#include "core/data_folder.hpp"
#include "scene_file/edit/scene_document.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

struct NewArguments {
  std::string file;
  std::optional<std::string> from;
  RobotOptions model;
  bool force = false;
};

/// With `--robot`, that robot takes the place of the scene's first arm.
Warnings copyScene(const NewArguments& arguments) {
  SceneDocument document = SceneDocument::open(findBuiltinOrFile(Builtin::Scene, *arguments.from), checkCellBuilds);
  if (document.problem()) throw InputError(*document.problem());
  Warnings notes;
  if (!arguments.model.robot.empty()) {
    const std::vector<RobotSpec> robots = document.scene()->robots;
    const auto arm = std::ranges::find_if(robots, [](const RobotSpec& robot) { return !robot.armJoints.empty(); });
    if (arm == robots.end()) throw InputError({"--robot"}, fmt::format("'{}' has no arm to replace", *arguments.from));
    document.apply("Robot",
                   [&](YamlText& scene) { useModel(scene, arm->name.text, arguments.model, document.file()); });
    notes.push_back("the cell was laid out for another robot; run it to see whether this one does the job");
  }
  document.saveAs(arguments.file);
  return notes;
}

Warnings writeStarter(const NewArguments& arguments) {
  const Starter starter = starterScene(arguments.model, arguments.file);
  SceneDocument::unsaved(starter.text, arguments.file).save();
  return starter.notes;
}

int runNew(const NewArguments& arguments) {
  const Path file = arguments.file;
  if (hasEnding(file, ".dh.yaml") || !(hasEnding(file, ".yaml") || hasEnding(file, ".yml"))) {
    throw InputError({arguments.file}, "the name of a scene file ends in .yaml, and not in .dh.yaml");
  }
  if (std::error_code ignored; !arguments.force && exists(std::filesystem::symlink_status(file, ignored))) {
    throw InputError({arguments.file}, "this file exists; choose another name, or replace it with --force");
  }
  if (!arguments.model.robot.empty()) arguments.model.tip(arguments.model.load());
  if (file.has_parent_path()) createFolder(file.parent_path());
  const Warnings notes = arguments.from ? copyScene(arguments) : writeStarter(arguments);
  printWarnings(notes);
  if (arguments.model.json) {
    printJson({{"format", 1}, {"file", arguments.file}, {"warnings", notes}});
  } else {
    fmt::print("Wrote {0}. Try `workcell run {0}` or `workcell gui {0}`.\n", arguments.file);
  }
  return kExitPassed;
}

}  // namespace

Command newCommand() {
  const auto arguments = std::make_shared<NewArguments>();
  std::vector<Option> options =
      arguments->model.with({{"--from", &arguments->from, "Copy this built-in scene or scene file", "SCENE"},
                             {"--force", &arguments->force, "Replace the file if it exists"}});
  options[0] = {"--robot", &arguments->model.robot, "An arm or a wheeled base: a built-in name, or a robot file",
                "ROBOT"};
  options.insert(options.begin(), {"FILE", &arguments->file, "The scene file to write", "", true});
  return {"new", "Write a commented starter scene that runs", "workcell new cell.yaml --robot arm.urdf", options,
          [arguments] { return runNew(*arguments); }};
}

}  // namespace workcell
