#include "gui/sources.hpp"

#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/model_prompt.hpp"
#include "scene_file/edit/placement.hpp"
#include "scene_file/imported_scene.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

Scene sceneAround(const std::string& model, const Path& file, const SceneOptions& options, const LoadOptions& reading) {
  const std::string entry = blockText(robotEntry(model, reading, {}), 4);
  const auto withRobot = [&](const std::string& about, const std::string& more) {
    return parseScene(fmt::format("format: 1\n{}duration: 1\nrobots:\n  robot:\n    {}\n{}", about, trim(entry), more),
                      file.parent_path() / "new scene", options);
  };
  const RobotSpec alone = withRobot("", "").robots.at(0);
  const RobotDescription& robot = alone.robot->description();
  const std::string about =
      fmt::format("name: {}\ndescription: {}\n", scalarText(robot.name), scalarText(robot.summary));
  const double height = standingHeight(alone);
  return withRobot(about, height > 0 ? fmt::format("    xyz: [0, 0, {:.3f}]\n", height) : "");
}

Scene importedScene(const Path& file, const SceneOptions& options) {
  const SdfWorld world = readSdf(readXml(file), {});
  Scene scene = parseScene(importedSceneText(world, file, std::nullopt), file.parent_path() / "new scene", options);
  scene.warnings.insert(scene.warnings.begin(), world.warnings.begin(), world.warnings.end());
  return scene;
}

}  // namespace

bool isBuiltin(const std::string& source) {
  return findBuiltin(Builtin::Scene, source) || findBuiltin(Builtin::Robot, source);
}

bool isSavedRun(const std::string& source) {
  std::error_code ignored;
  return !isBuiltin(source) && std::filesystem::is_directory(source, ignored);
}

bool mayBeScene(const Path& file) {
  try {
    return isSceneFile(file);
  } catch (const InputError&) {
    return true;  // it has the name of one, and is not YAML
  }
}

Scene loadSource(const std::string& source, const SceneOptions& options, const LoadOptions& model) {
  if (const auto robot = findBuiltin(Builtin::Robot, source)) return sceneAround(source, *robot, options, model);
  const Path file = findBuiltinOrFile(Builtin::Scene, source);
  if ((isSdfFile(file) || mayBeScene(file)) && (!model.args.empty() || !model.packagePaths.empty()))
    throw InputError(
        {source}, "--arg and --package-path are for a robot's file; in a scene, a robot has 'args' and 'package_path'");
  if (isSdfFile(file)) return importedScene(file, options);
  return isSceneFile(file) ? loadScene(file, options)
                           : sceneAround(std::filesystem::absolute(file).string(), file, options, model);
}

Recording recordStart(Scene scene) {
  scene.programs.clear();
  scene.expect.clear();
  scene.duration = 1;
  Recording recording;
  Simulation simulation(scene, {&recording});
  while (recording.times().empty() && simulation.step()) {
  }
  return recording;
}

}  // namespace workcell
