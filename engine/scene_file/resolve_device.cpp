#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "core/overloaded.hpp"
#include "core/text.hpp"
#include "formats/collision_pieces.hpp"
#include "formats/robot_file.hpp"
#include "kinematics/forward.hpp"
#include "model/conveyor_model.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

Name orDefault(const Name& name, const std::string& text, const DeviceSpec& device) {
  return name.empty() ? Name{text, device.name.where} : name;
}

RobotDescription loadDeviceModel(const Name& model, const Path& folder, Visuals visuals, Warnings& warnings) {
  RobotDescription description = locatingErrors(model.where, [&] {
    return loadRobot(findBuiltinOrFile(Builtin::Robot, model.text, folder), {.visuals = visuals});
  });
  warnings.insert(warnings.end(), description.warnings.begin(), description.warnings.end());
  addCollisionPieces(description, MeshCollision::Exact, model.where, warnings);
  return description;
}

/// The model with the mass of its root and the links fixed to it set to `mass`, spread over the box around all of it.
RobotDescription withRootMass(const Robot& model, double mass) {
  BodyPoses poses;
  forwardKinematics(model, model.home(), poses);
  Bounds box;
  for (int body = 0; body < model.bodyCount(); ++body) box.extend(bounds(model.collisions(body), poses[body]));
  box.extend(box.isEmpty() ? Vec3::Zero() : Vec3(box.center()));
  const Inertia solid = unitDensityInertia({{Box{box.sizes().cwiseMax(0.01)}, translation(box.center())}});
  RobotDescription description = model.description();
  for (int link = 0; link < std::ssize(description.links); ++link) {
    if (model.placement(link).body == 0) description.links[link].inertia = {};
  }
  description.links[0].inertia = mass / solid.mass * solid;
  return description;
}

/// An endless belt moves no mass from place to place, so that of a mounted one is all but a trace in its frame.
void weighConveyor(ConveyorSpec& conveyor, const DeviceSpec& device, double modelMass, Warnings& warnings) {
  constexpr double kMassPerArea = 60;  // kg/m² of belt, for a light conveyor with its frame and motor
  constexpr double kTrace = 0.002;
  const Robot& model = *conveyor.robot;
  const Vec3 belt = bounds(model.links()[conveyor.beltLink].collisions).sizes();
  const double mass = device.mass.value_or(conveyor.model.empty() ? kMassPerArea * belt.x() * belt.y() : modelMass);
  if (!(mass > 0)) throw InputError(device.mount.where, "this conveyor's model has no mass; give it a 'mass'");
  if (!device.mass && conveyor.model.empty()) {
    warnings.push_back(describe(
        device.name.where,
        fmt::format("'{}' has no 'mass', so it is estimated from its size at {:.3g} kg", device.name.text, mass)));
  }
  RobotDescription description = withRootMass(model, (1 - kTrace) * mass);
  const double moving = model.mass() - model.bodies()[0].inertia.mass;
  for (int link = 0; link < std::ssize(description.links); ++link) {
    Inertia& inertia = description.links[link].inertia;
    if (model.placement(link).body > 0) inertia = kTrace * mass / moving * inertia;
  }
  conveyor.robot = std::make_shared<const Robot>(std::move(description));
}

void weighMachine(MachineSpec& machine, const DeviceSpec& device) {
  const double own = machine.robot->bodies()[0].inertia.mass;
  if (!device.mass && own > 0) return;
  const double moving = machine.robot->mass() - own;
  if (device.mass.value_or(0) <= moving) {
    throw InputError(
        device.mount.where,
        fmt::format("this machine needs a 'mass' of over {:.4g} kg, which its moving links weigh", moving));
  }
  machine.robot = std::make_shared<const Robot>(withRootMass(*machine.robot, *device.mass - moving));
}

void resolveConveyor(ConveyorSpec& conveyor, const DeviceSpec& device, const Path& folder, Visuals visuals,
                     Warnings& warnings) {
  const Robot model(loadDeviceModel(orDefault(conveyor.model, "conveyor", device), folder, visuals, warnings));
  const Name belt = orDefault(conveyor.belt, "belt", device);
  locatingErrors(belt.where, [&] {
    conveyor.beltLink = model.link(belt.text);
    conveyor.robot = std::make_shared<const Robot>(conveyorModel(model, conveyor.beltLink, conveyor.size));
  });
  if (!device.mount.empty()) weighConveyor(conveyor, device, model.mass(), warnings);
}

void resolveMachine(MachineSpec& machine, const DeviceSpec& device, const Path& folder, Visuals visuals,
                    Warnings& warnings) {
  if (machine.product) resolveBody(*machine.product, folder, visuals, warnings);
  machine.robot = std::make_shared<const Robot>(
      loadDeviceModel(orDefault(machine.model, "machining-centre", device), folder, visuals, warnings));
  const Name fixture = orDefault(machine.fixture, "fixture", device);
  machine.fixtureLink = locatingErrors(fixture.where, [&] { return machine.robot->link(fixture.text); });
  const Name door = orDefault(machine.door, "door", device);
  const std::vector<std::string> joints = machine.robot->jointNames();
  machine.doorJoint = static_cast<int>(std::ranges::find(joints, door.text) - joints.begin());
  if (machine.doorJoint == machine.robot->dof()) {
    throw InputError(door.where,
                     fmt::format("the machine has no joint '{}'{}", door.text, suggestion(door.text, joints)));
  }
  const Joint& joint = machine.robot->joint(machine.doorJoint);
  if (!std::isfinite(joint.upper - joint.lower)) throw InputError(door.where, "a door's joint needs limits");
  if (!device.mount.empty()) weighMachine(machine, device);
}

}  // namespace

void resolveDevice(DeviceSpec& device, const Path& folder, Visuals visuals, Warnings& warnings) {
  const Overloaded resolve{
      [&](ConveyorSpec& conveyor) { resolveConveyor(conveyor, device, folder, visuals, warnings); },
      [&](MachineSpec& machine) { resolveMachine(machine, device, folder, visuals, warnings); },
      [&](SourceSpec& source) {
        for (BodySpec& part : source.parts) resolveBody(part, folder, visuals, warnings);
      },
      [](auto&) {}};
  std::visit(resolve, device.kind);
}

}  // namespace workcell
