#include "scene_file/scene_file.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "scene_file/read_fields.hpp"
#include "scene_file/resolve.hpp"
#include "scene_file/resolve_copies.hpp"
#include "scene_file/scene_tree.hpp"

namespace workcell {
namespace {

constexpr size_t kMostObjects = 10'000;
constexpr size_t kMostRobots = 100;

void checkFormat(const YamlNode& root) {
  if (!root.isMap()) root.fail("a scene is a map with keys such as format, robots, objects and programs");
  const YamlNode* format = root.find("format");
  if (format != nullptr && parseNumber(format->text).value_or(0) > kSceneFormat) {
    format->fail(fmt::format("this scene has format {}, and this Workcell reads up to format {}; use a newer Workcell",
                             format->text, kSceneFormat));
  }
}

/// The seed must be known before the rest is read, since it decides what the rest says.
int seedOf(const YamlNode& root, const SceneOptions& options) {
  Scene scene;
  const Fields fields = fieldsOf(scene);
  if (const YamlNode* seed = root.find("seed"); seed != nullptr && !seed->isNull()) {
    readField(*seed, *std::ranges::find(fields.list, "seed", &Field::key), scene.warnings);
  }
  return options.seed.value_or(scene.seed);
}

void checkSize(const Scene& scene) {
  if (scene.robots.size() > kMostRobots) {
    throw InputError(scene.robots[kMostRobots].name.where, fmt::format("the limit is {} robots", kMostRobots));
  }
}

}  // namespace

Scene parseScene(std::string text, const Path& file, const SceneOptions& options) {
  YamlNode root = parseYaml(text, file.string());
  checkFormat(root);
  for (const std::string& setting : options.settings) applySetting(root, setting);
  const int seed = seedOf(root, options);
  drawRandomValues(root, seed);

  Scene scene{
      .name = file.stem().string(), .file = file.string(), .text = std::move(text), .settings = options.settings};
  readField(root, {"scene", record(scene)}, scene.warnings);
  scene.seed = seed;
  checkSize(scene);
  markRobotsThatDraw(scene);
  for (RobotSpec& robot : scene.robots) resolveRobot(robot, file.parent_path(), scene.warnings);
  resolveObjects(scene, file.parent_path(), kMostObjects);
  for (DeviceSpec& device : scene.devices) resolveDevice(device, file.parent_path(), scene.warnings);
  for (ProgramSpec& program : scene.programs) resolveDrawings(program.steps, file.parent_path(), scene.warnings);
  checkReferences(scene);
  resolvePoses(scene);
  checkSlips(scene);
  return scene;
}

Scene loadScene(const Path& file, const SceneOptions& options) { return parseScene(readText(file), file, options); }

bool isSceneFile(const Path& file) {
  if (hasEnding(file, ".dh.yaml") || !(hasEnding(file, ".yaml") || hasEnding(file, ".yml"))) return false;
  return parseYaml(readText(file), file.string()).find("dh") == nullptr;
}

}  // namespace workcell
