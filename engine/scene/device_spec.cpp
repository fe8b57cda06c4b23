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
      .including(
          {.list =
               {{"mass",
                 &device.mass,
                 "The mass with which the device loads its `mount`. Default: its model's mass, and none for a sensor.",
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
          {"source", placedKind<SourceSpec>(device),
           "A feeder that makes parts appear at its pose, whenever there is room."},
          {"sink", placedKind<SinkSpec>(device), "A box that counts the parts that enter it, and takes them away."},
          {"beam", placedKind<BeamSpec>(device), "A light barrier along its own +x."},
          {"part_sensor", placedKind<PartSensorSpec>(device), "A sensor that reports the pose of a part within a box."},
          {"camera", placedKind<CameraSpec>(device),
           "A camera that takes colour and depth pictures along its own +z, for `locate`."},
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
      .list = {{"size", &conveyor.size,
                "The belt's length, width and thickness, about its centre. Default: 2 x 0.4 x 0.1 m.", Length,
                kDeviceSize},
               {"speed", &conveyor.speed, "The belt's speed. A negative one runs it backwards.", Speed, {-10, 10}},
               Field{"signal", &conveyor.signal, "The belt runs while this signal is not 0. Default: it always runs."}
                   .means(Meaning::Signal),
               {"ramp", &conveyor.ramp, "The time that the belt takes to start or stop.", Time, {0, 100}},
               {"friction", &conveyor.friction, "The belt's coefficient of friction.", Number, {0, 10}},
               {"guides", &conveyor.guides, "Adds two slippery rails along the belt, this far apart.", Length,
                kDeviceSize},
               {"end_stop", &conveyor.endStop, "Adds a bar across the belt's +x end, at which parts queue."},
               {"legs", &conveyor.legs, "Whether a level conveyor is drawn with legs to the floor."},
               Field{"model", &conveyor.model, "The URDF of your own conveyor, in place of the built-in one."}.means(
                   Meaning::RobotModel),
               {"belt", &conveyor.belt,
                "The link of `model` that is the belt, on a sliding or fixed joint. Default: `belt`."}},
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
      .list = {{"part", record(source.part),
                "The part that the source makes. The parts are named `NAME-1`, `NAME-2` and so on."},
               {"parts", listOfRecords(source.parts),
                "Several kinds of part, for a mixed feed. Each new part is one of them, at random."},
               {"interval", &source.interval, "The least time between two parts.", Time, kNotNegative},
               Field{"signal", &source.signal, "The source makes one part when this signal is set, and then clears it."}
                   .means(Meaning::Signal),
               {"count", &source.count, "The number of parts to make in all. Default: no end.", Number, {0, 1e6}},
               {"scatter",
                &source.scatter,
                "How far each new part may be shifted at random, in x and y.",
                Length,
                {0, 100}},
               {"scatter_angle",
                &source.scatterAngle,
                "How far each new part may be turned at random, about z.",
                Angle,
                {0, kPi + 1e-9}}},
      .check = check};
}

Fields fieldsOf(SinkSpec& sink) {
  return {"sink",
          {{"size", &sink.size, "The size of the box that takes parts away, about its centre.", Dimension::Length,
            kDeviceSize}}};
}

Fields fieldsOf(BeamSpec& beam) {
  return {"beam", {{"length", &beam.length, "The length of the beam.", Dimension::Length, kDeviceSize}}};
}

Fields fieldsOf(PartSensorSpec& sensor) {
  using enum Dimension;
  return {
      "part_sensor",
      {{"size", &sensor.size, "The size of the box that the sensor watches, about its centre.", Length, kDeviceSize},
       {"noise",
        &sensor.noise,
        "The standard deviation of the sensor's error in x and y, drawn once for each part.",
        Length,
        {0, 1}},
       {"angle_noise",
        &sensor.angleNoise,
        "The standard deviation of the sensor's error in the turn about z.",
        Angle,
        {0, kPi}}}};
}

Fields fieldsOf(MachineSpec& machine) {
  using enum Dimension;
  const auto check = [&machine] {
    if (machine.product && !machine.product->mass)
      throw InputError(machine.product->where, "a machine's product needs a 'mass'");
  };
  return {
      .title = "machine",
      .list = {{"cycle_time", &machine.cycleTime, "How long the machine cuts each part.", Time, {0, 86'400}},
               {"product", record(machine.product),
                "What the part has become when the cycle ends. Default: it is unchanged."},
               {"clamp_force", &machine.clampForce, "The load that tears a part out of the clamp.", Force, kPositive},
               {"seat_tolerance", &machine.seatTolerance, "How far off the fixture a part may be when it is clamped.",
                Length, kPositive},
               Field{"model", &machine.model, "The machine's URDF. Default: `machining-centre`."}.means(
                   Meaning::RobotModel),
               {"door", &machine.door,
                "The joint of the machine's door, which is closed at its lower limit. Default: `door`."},
               {"fixture", &machine.fixture, "The link under the middle of a seated part. Default: `fixture`."}},
      .check = check};
}

}  // namespace workcell
