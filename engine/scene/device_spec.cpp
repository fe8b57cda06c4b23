#include "scene/device_spec.hpp"

#include <utility>

namespace workcell {
namespace {

constexpr Range kDeviceSize{0.001, 1000};

Fields placementFields(DeviceSpec& device) {
  const auto check = [&device] {
    if (device.mass && device.mount.empty()) throw InputError("a device's 'mass' goes with 'mount'");
  };
  return mountedFieldsOf(device.pose, device.mount)
      .including({.list = {{"mass",
                            &device.mass,
                            "What it weighs on its `mount`. Default: its model's mass, and nothing for a sensor.",
                            Dimension::Mass,
                            {1e-6, 1e6}}},
                  .check = check});
}

template <class Kind>
Target placedKind(DeviceSpec& device) {
  return Record{[&device] { return fieldsOf(device.kind.emplace<Kind>()).including(placementFields(device)); }};
}

std::vector<Field> kindsOfDevice(DeviceSpec& device) {
  return {{"conveyor", placedKind<ConveyorSpec>(device), "A belt that carries parts by friction along its own +x."},
          {"source", placedKind<SourceSpec>(device), "Makes parts appear at its pose, whenever there is room."},
          {"sink", placedKind<SinkSpec>(device), "Counts and takes away the parts that enter a box."},
          {"beam", placedKind<BeamSpec>(device), "A light barrier along its own +x."},
          {"part_sensor", placedKind<PartSensorSpec>(device), "Reports the pose of a part in a box."},
          {"camera", placedKind<CameraSpec>(device), "Takes colour and depth pictures along its own +z, for `locate`."},
          {"machine", placedKind<MachineSpec>(device), "A machine tool with a door, a clamp and a cycle."}};
}

}  // namespace

const Robot* DeviceSpec::robot() const {
  if (const auto* conveyor = std::get_if<ConveyorSpec>(&kind)) return conveyor->robot.get();
  const auto* machine = std::get_if<MachineSpec>(&kind);
  return machine == nullptr ? nullptr : machine->robot.get();
}

std::vector<std::string> DeviceSpec::frames() const {
  std::vector<std::string> names;
  if (std::holds_alternative<SourceSpec>(kind) || std::holds_alternative<PartSensorSpec>(kind) ||
      std::holds_alternative<MachineSpec>(kind) || std::holds_alternative<CameraSpec>(kind)) {
    names.emplace_back("part");
  }
  for (size_t i = 0; robot() != nullptr && i < robot()->links().size(); ++i) names.push_back(robot()->links()[i].name);
  return names;
}

Target mapOfDevices(std::vector<DeviceSpec>& devices) {
  return Collection{true, [&devices](const Name& name) {
                      DeviceSpec& device = devices.emplace_back(DeviceSpec{name});
                      return Target(OneOf{"device", "type", [&device] { return kindsOfDevice(device); }});
                    }};
}

Fields fieldsOf(ConveyorSpec& conveyor) {
  using enum Dimension;
  const auto check = [&conveyor] {
    if (conveyor.size && !conveyor.model.empty())
      throw InputError("'size' is for the built-in conveyor; a 'model' has its own");
  };
  return {
      .title = "conveyor",
      .list = {{"size", &conveyor.size, "The belt, as a box about its centre. Default: 2 x 0.4 x 0.1 m.", Length,
                kDeviceSize},
               {"speed", &conveyor.speed, "Of the belt; negative to run backwards.", Speed, {-10, 10}},
               Field{"signal", &conveyor.signal, "It runs while this signal is not 0. Default: always."}.means(
                   Meaning::Signal),
               {"ramp", &conveyor.ramp, "The time that it takes to start or stop.", Time, {0, 100}},
               {"friction", &conveyor.friction, "Of the belt.", Number, {0, 10}},
               {"guides", &conveyor.guides, "Adds two slippery rails, this far apart.", Length, kDeviceSize},
               {"end_stop", &conveyor.endStop, "Adds a bar across its +x end, at which parts queue."},
               {"legs", &conveyor.legs, "Whether a level one is drawn with legs to the floor."},
               Field{"model", &conveyor.model, "Your own URDF, in place of the built-in one."}.means(
                   Meaning::RobotModel),
               {"belt", &conveyor.belt, "Its link that is the belt, on a sliding or fixed joint. Default: `belt`."}},
      .check = check};
}

Fields fieldsOf(SourceSpec& source) {
  using enum Dimension;
  const auto check = [&source] {
    if (source.part.has_value() == !source.parts.empty())
      throw InputError("a source needs 'part' or 'parts', and not both");
    if (source.part) source.parts.push_back(*std::exchange(source.part, std::nullopt));
    for (const BodySpec& part : source.parts) {
      if (!part.mass) throw InputError(part.where, "a source's part needs a 'mass'");
    }
  };
  return {
      .title = "source",
      .list = {{"part", record(source.part), "What it makes. The parts are named `NAME-1`, `NAME-2` and so on."},
               {"parts", listOfRecords(source.parts),
                "For a mixed feed: each part is one of these, drawn by the seed."},
               {"interval", &source.interval, "The least time between two parts.", Time, kNotNegative},
               Field{"signal", &source.signal, "It makes one part when this is set, and clears it."}.means(
                   Meaning::Signal),
               {"count", &source.count, "How many in all. Default: no end.", Number, {0, 1e6}},
               {"scatter", &source.scatter, "Each is moved at random by up to this, in x and y.", Length, {0, 100}},
               {"scatter_angle", &source.scatterAngle, "And turned about z by up to this.", Angle, {0, kPi + 1e-9}}},
      .check = check};
}

Fields fieldsOf(SinkSpec& sink) {
  return {"sink", {{"size", &sink.size, "The box, about its centre.", Dimension::Length, kDeviceSize}}};
}

Fields fieldsOf(BeamSpec& beam) {
  return {"beam", {{"length", &beam.length, "How far it reaches.", Dimension::Length, kDeviceSize}}};
}

Fields fieldsOf(PartSensorSpec& sensor) {
  using enum Dimension;
  return {"part_sensor",
          {{"size", &sensor.size, "The box that it watches, about its centre.", Length, kDeviceSize},
           {"noise",
            &sensor.noise,
            "The standard deviation of its error in x and y, drawn once for each part.",
            Length,
            {0, 1}},
           {"angle_noise", &sensor.angleNoise, "The same for the turn about z.", Angle, {0, kPi}}}};
}

Fields fieldsOf(MachineSpec& machine) {
  using enum Dimension;
  const auto check = [&machine] {
    if (machine.product && !machine.product->mass)
      throw InputError(machine.product->where, "a machine's product needs a 'mass'");
  };
  return {
      .title = "machine",
      .list = {{"cycle_time", &machine.cycleTime, "How long it cuts.", Time, {0, 86'400}},
               {"product", record(machine.product), "What the part has become by then. Default: it is unchanged."},
               {"clamp_force", &machine.clampForce, "The load that tears a part out of the clamp.", Force, kPositive},
               {"seat_tolerance", &machine.seatTolerance, "How far off the fixture a part may be when it is clamped.",
                Length, kPositive},
               Field{"model", &machine.model, "Its URDF. Default: `machining-centre`."}.means(Meaning::RobotModel),
               {"door", &machine.door, "The joint of its door, closed at the lower limit. Default: `door`."},
               {"fixture", &machine.fixture, "The link under the middle of a seated part. Default: `fixture`."}},
      .check = check};
}

}  // namespace workcell
