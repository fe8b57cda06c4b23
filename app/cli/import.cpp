#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "formats/sdf/model_finder.hpp"
#include "scene_file/imported_scene.hpp"

namespace workcell {
namespace {

struct ImportArguments {
  std::string file;
  std::string out;
  std::vector<std::string> modelPaths;
  bool force = false;
  bool json = false;
};

/// An earlier import can be made again, until it has been given a robot.
bool holdsWork(const Path& file) {
  if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) return false;
  const std::string text = readText(file);
  return !text.empty() && (!text.starts_with(kImportedMark) || text.find("\nrobots:") != std::string::npos);
}

int runImport(const ImportArguments& arguments) {
  const Path out = arguments.out;
  if (hasEnding(out, ".dh.yaml") || !(hasEnding(out, ".yaml") || hasEnding(out, ".yml")))
    throw InputError({"--out"}, "the name of a scene file ends in .yaml, and not in .dh.yaml");
  if (!arguments.force && holdsWork(out))
    throw InputError({arguments.out}, "this file exists; choose another name, or replace it with --force");
  const Path source = sdfFileOf(arguments.file);
  const SdfWorld world = readSdf(readXml(source), {arguments.modelPaths.begin(), arguments.modelPaths.end()});
  printWarnings(world.warnings);
  if (out.has_parent_path()) createFolder(out.parent_path());
  writeFile(out, importedSceneText(world, source, std::filesystem::absolute(out).parent_path()));
  const auto loose = std::ranges::count_if(world.bodies, [](const SdfBody& body) { return body.mass.has_value(); });
  if (arguments.json) {
    printJson({{"format", 1},
               {"file", arguments.out},
               {"objects", world.bodies.size()},
               {"loose", loose},
               {"warnings", world.warnings}});
  } else {
    fmt::print("Wrote {}: {} fixed and {} loose objects\n", arguments.out, std::ssize(world.bodies) - loose, loose);
  }
  return kExitPassed;
}

}  // namespace

Command importCommand() {
  const auto arguments = std::make_shared<ImportArguments>();
  return {
      "import",
      "Turn a Gazebo world or model into a scene",
      "workcell import lab.world --model-path models --out lab.yaml",
      {{"FILE", &arguments->file, "A .world or .sdf file, or a model's folder", "", true},
       {"--out", &arguments->out, "The scene to write", "SCENE.yaml", true},
       {"--model-path", &arguments->modelPaths, "A folder of the models that model:// names; may be repeated", "DIR"},
       {"--force", &arguments->force, "Replace the scene even if it holds other work"},
       {"--json", &arguments->json, "Print one JSON document"}},
      [arguments] { return runImport(*arguments); }};
}

}  // namespace workcell
