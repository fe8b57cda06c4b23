#include "scene/scene.hpp"

namespace workcell {
namespace {

template <class Spec>
const Spec* findNamed(const std::vector<Spec>& specs, std::string_view name) {
  const auto found = std::ranges::find_if(specs, [&](const Spec& spec) { return spec.name.text == name; });
  return found == specs.end() ? nullptr : &*found;
}

}  // namespace

const RobotSpec* Scene::findRobot(std::string_view wanted) const { return findNamed(robots, wanted); }

const ObjectSpec* Scene::findObject(std::string_view wanted) const { return findNamed(objects, wanted); }

const DeviceSpec* Scene::findDevice(std::string_view wanted) const { return findNamed(devices, wanted); }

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
           {"floor_friction", &physics.floorFriction, "The floor's friction.", Number, {0, 10}}}};
}

Fields fieldsOf(ViewSpec& view) {
  using enum Dimension;
  return {"view",
          {{"target", &view.target, "The point looked at. Default: the scene's centre.", Length},
           {"distance", &view.distance, "From the camera to that point. Default: all fits in.", Length, kPositive},
           {"azimuth", &view.azimuth, "Where the camera stands, about z from +x.", Angle},
           {"elevation", &view.elevation, "How far it is above the horizon.", Angle, {-kPi / 2, kPi / 2}}}};
}

Fields fieldsOf(Scene& scene) {
  using enum Dimension;
  const Collection programs{
      true, [&scene](const Name& owner) { return listOfSteps(scene.programs.emplace_back(ProgramSpec{owner}).steps); }};
  const Collection allow{false, [&scene](const Name&) { return listOfValues(scene.allow.emplace_back()); }};
  return {"scene",
          {{"format", &scene.format, "The version of the file format.", Number, {1, kSceneFormat}},
           {"name", &scene.name, "A title. Default: the file's name."},
           {"description", &scene.description, "A line about the scene."},
           {"seed", &scene.seed, "Decides every random choice.", Number, {0, 2147483647}},
           {"duration",
            &scene.duration,
            "The run lasts exactly this long. Default: until its programs end.",
            Time,
            {0, 86'400}},
           {"physics", record(scene.physics), "Settings of the simulation."},
           {"view", record(scene.view), "The camera."},
           {"robots", mapOfRecords(scene.robots), "Arms and wheeled bases, by name."},
           {"objects", mapOfRecords(scene.objects), "Fixed objects and loose parts, by name."},
           {"devices", mapOfDevices(scene.devices), "Conveyors, machines, feeders and sensors, by name."},
           Field{"programs", programs, "The steps of each robot or device. All run at once."}.means(Meaning::Frame),
           Field{"allow", allow, "Pairs that may touch, as `[arm, table]` or `[arm/wrist_3_link, \"crate*\"]`."}.means(
               Meaning::Frame),
           {"expect", listOfRecords(scene.expect), "What must be true for the run to pass."}}};
}

}  // namespace workcell
