#include "scene/scene.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

template <class Spec>
const Spec* findNamed(const std::vector<Spec>& specs, std::string_view name) {
  const auto found = std::ranges::find_if(specs, [&](const Spec& spec) { return spec.name.text == name; });
  return found == specs.end() ? nullptr : &*found;
}

std::optional<int> wholeNumberIn(std::string_view digits) {
  constexpr size_t kMostDigits = 9;
  if (digits.empty() || digits.size() > kMostDigits || (digits.size() > 1 && digits[0] == '0')) return std::nullopt;
  if (digits.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  return std::stoi(std::string(digits));
}

/// If any part of a source matches, so does the one whose number is the digits that the glob asks for, or 1.
bool matchesAFeed(const Scene& scene, const std::string& glob) {
  std::string digits = glob.substr(glob.find_last_not_of("0123456789*") + 1);
  std::erase(digits, '*');
  return std::ranges::any_of(scene.devices, [&](const DeviceSpec& device) {
    const std::string stem = device.name.text + '-';
    return std::holds_alternative<SourceSpec>(device.kind) &&
           (matchesGlob(glob, stem + digits) || matchesGlob(glob, stem + '1' + digits));
  });
}

}  // namespace

const RobotSpec* Scene::findRobot(std::string_view wanted) const { return findNamed(robots, wanted); }

const ObjectSpec* Scene::findObject(std::string_view wanted) const { return findNamed(objects, wanted); }

const DeviceSpec* Scene::findDevice(std::string_view wanted) const { return findNamed(devices, wanted); }

const PatternSpec* Scene::findPattern(std::string_view wanted) const { return findNamed(patterns, wanted); }

const DeviceSpec* Scene::sourceOf(std::string_view part) const {
  const size_t dash = part.rfind('-');
  const DeviceSpec* device = dash == std::string_view::npos ? nullptr : findDevice(part.substr(0, dash));
  const auto* source = device == nullptr ? nullptr : std::get_if<SourceSpec>(&device->kind);
  const int number = source == nullptr ? 0 : wholeNumberIn(part.substr(dash + 1)).value_or(0);
  return number > 0 && number <= source->count.value_or(number) ? device : nullptr;
}

std::optional<PoseSpec> Scene::patternPose(const Name& frame) const {
  const auto [owner, digits] = splitFrame(frame.text);
  const PatternSpec* pattern = findPattern(owner);
  if (pattern == nullptr) return std::nullopt;
  if (digits.empty()) return pattern->origin;
  if (const std::optional<int> number = wholeNumberIn(digits); number && *number < pattern->size())
    return pattern->pose(*number);
  throw InputError(frame.where, fmt::format("'{}' has no pose {}; its poses count from 0 to {}", owner, digits,
                                            pattern->size() - 1));
}

bool Scene::hasName(std::string_view name) const {
  return name == "world" || name == "floor" || findRobot(name) != nullptr || findDevice(name) != nullptr ||
         findPattern(name) != nullptr || sourceOf(name) != nullptr || findObject(name) != nullptr;
}

bool Scene::mayMatch(const std::string& glob) const {
  return matchesAFeed(*this, glob) || !namesMatching(glob, {}).empty();
}

std::vector<std::string> Scene::namesMatching(const std::string& glob, const std::vector<std::string>& made) const {
  std::vector<std::string> found;
  const auto offer = [&](const std::string& candidate) {
    if (matchesGlob(glob, candidate)) found.push_back(candidate);
  };
  for (const ObjectSpec& object : objects) offer(object.name.text);
  for (const std::string& part : made) offer(part);
  if (!found.empty() || matchesAFeed(*this, glob)) return found;
  for (const Name& other : names()) offer(other.text);
  return found;
}

std::vector<Name> Scene::names() const {
  std::vector<Name> all;
  for (const RobotSpec& robot : robots) all.push_back(robot.name);
  for (const ObjectSpec& object : objects) all.push_back(object.name);
  for (const DeviceSpec& device : devices) all.push_back(device.name);
  return all;
}

Fields fieldsOf(PhysicsSpec& physics) {
  using enum Dimension;
  return {"physics",
          {{"step", &physics.step, "The time step of physics and control.", Time, {1e-5, 0.01}},
           {"iterations",
            &physics.iterations,
            "The most passes of the contact solver in a step, and the most Newton steps.",
            Number,
            {1, 1000}},
           {"floor_friction", &physics.floorFriction, "The floor's coefficient of friction.", Number, {0, 10}}}};
}

Fields fieldsOf(ViewSpec& view) {
  using enum Dimension;
  return {"view",
          {{"target", &view.target, "The point that the view looks at. Default: the scene's centre.", Length},
           {"distance", &view.distance,
            "The distance from the viewer to `target`. Default: far enough to see everything.", Length, kPositive},
           {"azimuth", &view.azimuth, "The side that the viewer stands on, as an angle about z from +x.", Angle},
           {"elevation",
            &view.elevation,
            "How high the viewer stands, as an angle above the horizon.",
            Angle,
            {-kPi / 2, kPi / 2}}}};
}

Fields fieldsOf(Scene& scene) {
  using enum Dimension;
  const Collection programs{
      true, [&scene](const Name& owner) { return listOfSteps(scene.programs.emplace_back(ProgramSpec{owner}).steps); }};
  const Collection allow{false, [&scene](const Name&) { return listOfValues(scene.allow.emplace_back()); }};
  return {"scene",
          {{"format", &scene.format, "The version of the file format.", Number, {1, kSceneFormat}},
           {"name", &scene.name, "The scene's title. Default: the file's name."},
           {"description", &scene.description, "A line that says what the scene shows."},
           {"seed", &scene.seed, "The number that decides every random choice.", Number, {0, 2147483647}},
           {"duration",
            &scene.duration,
            "The run lasts exactly this long. Default: until its programs end.",
            Time,
            {0, 86'400}},
           {"physics", record(scene.physics), "The time step, the solver's effort and the floor's friction."},
           {"view", record(scene.view), "The viewpoint of pictures and of the app."},
           Field{"params", mapOfValues(scene.writtenParams), "Numbers by name, for use in any expression."}.means(
               Meaning::Expression),
           {"robots", mapOfRecords(scene.robots), "Arms and wheeled bases, by name."},
           {"objects", mapOfRecords(scene.objects), "Fixed objects and loose parts, by name."},
           {"devices", mapOfDevices(scene.devices), "Conveyors, machines, feeders and sensors, by name."},
           {"patterns", mapOfRecords(scene.patterns), "Grids and lists of poses, by name."},
           Field{"routines", mapOfRecords(*scene.routines), "Steps that any program may `call`, by name."}.means(
               Meaning::Routine),
           Field{"programs", programs, "The steps of each robot or device. All run at once."}.means(Meaning::Frame),
           Field{"allow", allow, "Pairs that may touch, as `[arm, table]` or `[arm/wrist_3_link, \"crate*\"]`."}.means(
               Meaning::Frame),
           {"expect", listOfRecords(scene.expect), "What must be true for the run to pass."}}};
}

}  // namespace workcell
