#include "gui/sources.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/data_folder.hpp"
#include "kinematics/forward.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

/// JSON's strings are YAML's too.
std::string yamlString(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

/// How far the robot reaches below its root, as it starts.
double depthBelowRoot(const RobotSpec& spec) {
  BodyPoses poses;
  forwardKinematics(*spec.robot, spec.q, poses);
  Bounds box(Vec3::Zero());
  for (int body = 0; body < spec.robot->bodyCount(); ++body)
    box.extend(bounds(spec.robot->collisions(body), poses[body]));
  return -box.min().z();
}

Scene sceneAround(const std::string& model, const Path& file, const SceneOptions& options) {
  const auto withRobot = [&](const std::string& about, const std::string& more) {
    return parseScene(
        fmt::format("format: 1\n{}duration: 1\nrobots:\n  robot:\n    model: {}\n{}", about, yamlString(model), more),
        file.parent_path() / "new scene", options);
  };
  const RobotSpec alone = withRobot("", "").robots.at(0);
  const RobotDescription& robot = alone.robot->description();
  const std::string about =
      fmt::format("name: {}\ndescription: {}\n", yamlString(robot.name), yamlString(robot.summary));
  const double depth = alone.isWheeled() ? 0 : depthBelowRoot(alone);
  return withRobot(about, depth > 1e-3 ? fmt::format("    xyz: [0, 0, {:.3f}]\n", depth + 0.002) : "");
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
