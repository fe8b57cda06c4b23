#include "gui/sources.hpp"

#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/edit/placement.hpp"
#include "scene_file/imported_scene.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

Scene sceneAround(const std::string& model, const Path& file, const SceneOptions& options) {
  const auto withRobot = [&](const std::string& about, const std::string& more) {
    return parseScene(
        fmt::format("format: 1\n{}duration: 1\nrobots:\n  robot:\n    model: {}\n{}", about, scalarText(model), more),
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

Scene loadSource(const std::string& source, const SceneOptions& options) {
  if (const auto robot = findBuiltin(Builtin::Robot, source)) return sceneAround(source, *robot, options);
  const Path file = findBuiltinOrFile(Builtin::Scene, source);
  if (isSdfFile(file)) return importedScene(file, options);
  return isSceneFile(file) ? loadScene(file, options)
                           : sceneAround(std::filesystem::absolute(file).string(), file, options);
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
