#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "core/overloaded.hpp"
#include "core/text.hpp"
#include "formats/collision_pieces.hpp"
#include "formats/robot_file.hpp"
#include "model/conveyor_model.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

Name orDefault(const Name& name, const std::string& text, const DeviceSpec& device) {
  return name.empty() ? Name{text, device.name.where} : name;
}

RobotDescription loadDeviceModel(const Name& model, const Path& folder, Warnings& warnings) {
  RobotDescription description =
      locatingErrors(model.where, [&] { return loadRobot(findBuiltinOrFile(Builtin::Robot, model.text, folder)); });
  warnings.insert(warnings.end(), description.warnings.begin(), description.warnings.end());
  addCollisionPieces(description, MeshCollision::Exact, model.where, warnings);
  return description;
}

void resolveConveyor(ConveyorSpec& conveyor, const DeviceSpec& device, const Path& folder, Warnings& warnings) {
  const Robot model(loadDeviceModel(orDefault(conveyor.model, "conveyor", device), folder, warnings));
  const Name belt = orDefault(conveyor.belt, "belt", device);
  locatingErrors(belt.where, [&] {
    conveyor.beltLink = model.link(belt.text);
    conveyor.robot = std::make_shared<const Robot>(conveyorModel(model, conveyor.beltLink, conveyor.size));
  });
}

void resolveMachine(MachineSpec& machine, const DeviceSpec& device, const Path& folder, Warnings& warnings) {
  if (machine.product) resolveBody(*machine.product, folder, warnings);
  machine.robot = std::make_shared<const Robot>(
      loadDeviceModel(orDefault(machine.model, "machining-centre", device), folder, warnings));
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
}

}  // namespace

void resolveDevice(DeviceSpec& device, const Path& folder, Warnings& warnings) {
  const Overloaded resolve{[&](ConveyorSpec& conveyor) { resolveConveyor(conveyor, device, folder, warnings); },
                           [&](MachineSpec& machine) { resolveMachine(machine, device, folder, warnings); },
                           [&](SourceSpec& source) {
                             for (BodySpec& part : source.parts) resolveBody(part, folder, warnings);
                           },
                           [](auto&) {}};
  std::visit(resolve, device.kind);
}

}  // namespace workcell
