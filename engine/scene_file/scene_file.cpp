#include "scene_file/scene_file.hpp"

#include <fmt/format.h>

#include "core/expression_tokens.hpp"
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

/// A misspelt `--set params.NAME` would otherwise change nothing, and say nothing.
void checkSetParams(const Scene& scene) {
  std::string text = scene.text;
  for (const std::string& setting : scene.settings) text += ' ' + setting.substr(setting.find('='));
  std::ranges::replace_if(text, std::not_fn(isNameCharacter), ' ');
  std::vector<std::string> written;
  for (const auto& [name, value] : scene.writtenParams) {
    if (name.where.line > 0) {
      written.push_back(name.text);
    } else if (std::ranges::count(words(text), name.text) == 0) {
      throw InputError(name.where, fmt::format("the scene has no param '{}'{}", name.text,
                                               written.empty() ? "" : suggestion(name.text, written)));
    }
  }
}

void resolveBounds(Scene& scene) {
  for (Expectation& it : scene.expect) {
    for (size_t i = 0; i < it.between.size(); ++i)
      it.bounds.at(i) =
          locatingErrors(it.between[i].where, [&] { return Scope(scene).evaluate(it.between[i]).quantity(); });
  }
}

}  // namespace

Scene parseScene(std::string text, const Path& file, const SceneOptions& options) {
  YamlNode root = parseYaml(text, file.string());
  checkFormat(root);
  for (const std::string& setting : options.settings) applySetting(root, setting);
  const int seed = seedOf(root, options);

  Scene scene{
      .name = file.stem().string(), .file = file.string(), .text = std::move(text), .settings = options.settings};
  scene.params = drawRandomValues(root, seed);
  readField(root, {"scene", record(scene)}, scene.warnings, Scope(scene));
  scene.seed = seed;
  checkSize(scene);
  checkSetParams(scene);
  resolveBounds(scene);
  for (RoutineSpec& routine : *scene.routines) linkCalls(routine.steps, *scene.routines);
  for (ProgramSpec& program : scene.programs) linkCalls(program.steps, *scene.routines);
  markRobotsThatDraw(scene);
  const auto isCamera = [](const DeviceSpec& device) { return std::holds_alternative<CameraSpec>(device.kind); };
  const Visuals visuals = std::ranges::any_of(scene.devices, isCamera) ? Visuals::Read : options.visuals;
  for (RobotSpec& robot : scene.robots) resolveRobot(robot, file.parent_path(), visuals, scene.warnings);
  resolveObjects(scene, file.parent_path(), visuals, kMostObjects);
  for (DeviceSpec& device : scene.devices) resolveDevice(device, file.parent_path(), visuals, scene.warnings);
  checkReferences(scene);
  for (const RoutineSpec& routine : *scene.routines) checkRoutine(routine, scene, scene.warnings);
  for (ProgramSpec& program : scene.programs) resolveProgram(program, scene, scene.warnings);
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
