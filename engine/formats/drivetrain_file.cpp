#include "formats/drivetrain_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/loose_path.hpp"
#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

void requireDriveKeys(const YamlNode& map, std::string_view what, const std::vector<std::string>& keys) {
  if (!map.isMap() && !map.isNull()) map.fail(fmt::format("{} is a map with the keys {}", what, join(keys)));
  for (const YamlNode& item : map.items) {
    if (std::ranges::count(keys, item.key) > 0) continue;
    throw InputError(item.keyWhere,
                     fmt::format("unknown key '{}' in {}{}", item.key, what, suggestion(item.key, keys)));
  }
}

double signedValue(const YamlNode& node, Dimension dimension = Dimension::Number) {
  constexpr double kLargest = 1e9;
  if (!node.isScalar()) node.fail("expected a number");
  const double value = locatingErrors(node.where, [&] { return parseQuantity(node.text, dimension); });
  if (std::abs(value) > kLargest) node.fail(fmt::format("{} is too large", node.text));
  return value;
}

/// Leaves `value` alone if the map has no such key.
void readAmount(const YamlNode& map, std::string_view key, Dimension dimension, double& value) {
  const YamlNode* node = map.find(key);
  if (node == nullptr) return;
  value = signedValue(*node, dimension);
  if (value < 0) node->fail(fmt::format("'{}' cannot be negative", key));
}

std::vector<double> signedValues(const YamlNode& list, size_t count, Dimension dimension, std::string_view meaning) {
  if (!list.isList() || list.items.size() != count) list.fail(fmt::format("'{}' takes {}", list.key, meaning));
  std::vector<double> values;
  for (const YamlNode& item : list.items) values.push_back(signedValue(item, dimension));
  return values;
}

struct DriveUnits {
  explicit DriveUnits(bool slides)
      : torque(slides ? Dimension::Force : Dimension::Torque),
        speed(slides ? Dimension::Speed : Dimension::AngularSpeed),
        inertia(slides ? Dimension::Mass : Dimension::MomentOfInertia) {}

  Dimension torque, speed, inertia;
};

std::vector<Vec2> readTorqueCurve(const YamlNode& list, const DriveUnits& units) {
  constexpr size_t kMostPoints = 200;
  constexpr double kLeastSpeed = 1e-6;
  constexpr auto kForm = "'torque_curve' takes 2 to 200 pairs of speed and torque, as in [[0, 100], [2, 100], [3, 40]]";
  if (!list.isList() || list.items.size() < 2 || list.items.size() > kMostPoints) list.fail(kForm);
  std::vector<Vec2> curve;
  for (const YamlNode& pair : list.items) {
    if (!pair.isList() || pair.items.size() != 2) pair.fail(kForm);
    const Vec2 point(signedValue(pair.items[0], units.speed), signedValue(pair.items[1], units.torque));
    if (point.minCoeff() < 0) pair.fail("a torque curve is the same in both directions, so it has no negative numbers");
    if (point.y() == 0 && (curve.empty() || &pair != &list.items.back()))
      pair.fail("only the last point of a torque curve may have no torque");
    // Data sheets end their curves with a drop at the top speed, which the speed limit stands for.
    if (!curve.empty() && curve.back().x() > 0 && point == Vec2(curve.back().x(), 0)) break;
    if (!curve.empty() && point.x() < curve.back().x() + kLeastSpeed)
      pair.fail("the speeds of a torque curve must rise; each pair is [speed, torque]");
    if (!curve.empty() && point.y() > curve.back().y())
      pair.fail("the torque of a curve cannot rise with speed; each pair is [speed, torque]");
    curve.push_back(point);
  }
  return curve;
}

void readRatings(const YamlNode& map, const DriveUnits& units, Motor& motor) {
  readAmount(map, "rated_torque", units.torque, motor.ratedTorque);
  if (motor.ratedTorque == 0) map.find("rated_torque")->fail("'rated_torque' must be above 0");
  if (const YamlNode* curve = map.find("torque_curve")) motor.torqueCurve = readTorqueCurve(*curve, units);
}

/// The figures of a motor's data sheet, which its gear takes to the joint.
void readDataSheet(const YamlNode& entry, const YamlNode& sheet, Joint& joint) {
  requireDriveKeys(sheet, "a motor", {"rotor_inertia", "rated_torque", "torque_curve"});
  if (!joint.motor.gearRatio) throw InputError(sheet.keyWhere, "a 'motor' needs the joint's 'gear_ratio'");
  for (const YamlNode& item : sheet.items) {
    if (entry.find(item.key) == nullptr) continue;
    throw InputError(item.keyWhere, fmt::format("give '{}' at the joint or at the motor, not both", item.key));
  }
  const double ratio = *joint.motor.gearRatio;
  const double gain = ratio * joint.motor.efficiency;
  Motor bare;
  readRatings(sheet, DriveUnits(false), bare);
  if (std::isfinite(bare.ratedTorque)) joint.motor.ratedTorque = gain * bare.ratedTorque;
  for (const Vec2& point : bare.torqueCurve) joint.motor.torqueCurve.emplace_back(point.x() / ratio, gain * point.y());
  if (sheet.find("rotor_inertia") == nullptr) return;
  readAmount(sheet, "rotor_inertia", Dimension::MomentOfInertia, joint.rotorInertia);
  joint.rotorInertia *= square(ratio);
}

void readMotor(const YamlNode& entry, Joint& joint) {
  constexpr double kLeastFactor = 1e-3;
  Motor& motor = joint.motor = {};
  if (const YamlNode* ratio = entry.find("gear_ratio")) {
    motor.gearRatio = std::abs(signedValue(*ratio));
    if (*motor.gearRatio < kLeastFactor)
      ratio->fail("'gear_ratio' is the motor's turns for one of the joint, as in 100");
  }
  readAmount(entry, "efficiency", Dimension::Share, motor.efficiency);
  if (motor.efficiency < kLeastFactor || motor.efficiency > 1)
    entry.find("efficiency")->fail("'efficiency' is above 0 and at most 1, as in 0.8 or 80%");
  readRatings(entry, DriveUnits(joint.slides()), motor);
  if (const YamlNode* sheet = entry.find("motor")) readDataSheet(entry, *sheet, joint);
  if (motor.torqueCurve.empty()) return;
  joint.effort = std::min(joint.effort, motor.torqueCurve.front().y());
  joint.velocity = std::min(joint.velocity, motor.torqueCurve.back().x());
}

/// Of a Joint or a Coupling.
template <class Part>
void readLosses(const YamlNode& map, const DriveUnits& units, Part& part) {
  readAmount(map, "friction", units.torque, part.friction);
  readAmount(map, "damping", Dimension::Number, part.damping);
  readAmount(map, "rotor_inertia", units.inertia, part.rotorInertia);
}

Coupling readCoupling(const YamlNode& map, const Robot& robot, int coordinate) {
  requireDriveKeys(map, "a coupling", {"joint", "ratio", "friction", "damping", "rotor_inertia"});
  const YamlNode* other = map.find("joint");
  if (other == nullptr) map.fail("a coupling needs the 'joint' that also turns this one's motor");
  std::vector<std::string> earlier = robot.jointNames();
  earlier.resize(coordinate);
  if (std::ranges::count(earlier, other->text) == 0)
    other->fail(fmt::format("'{}' is no joint before this one{}", other->text, suggestion(other->text, earlier)));
  Coupling coupling{other->text};
  if (const YamlNode* ratio = map.find("ratio")) coupling.ratio = signedValue(*ratio);
  readLosses(map, DriveUnits(robot.joint(coordinate).slides()), coupling);
  return coupling;
}

Inertia readRigidBody(const YamlNode& map) {
  Inertia inertia;
  if (map.find("mass") == nullptr) map.fail(fmt::format("'{}' needs a 'mass'", map.key));
  readAmount(map, "mass", Dimension::Mass, inertia.mass);
  if (const YamlNode* com = map.find("com"))
    inertia.com = Vec3(signedValues(*com, 3, Dimension::Length, "x, y and z").data());
  if (const YamlNode* tensor = map.find("inertia")) {
    const auto i = signedValues(*tensor, 6, Dimension::MomentOfInertia, "ixx, iyy, izz, ixy, ixz and iyz");
    inertia.tensor << i[0], i[3], i[4], i[3], i[1], i[5], i[4], i[5], i[2];
    constexpr double kRounding = 1e-4;
    const Vec3 moments = principalAxes(inertia).moments;
    if (moments.maxCoeff() > (0.5 + kRounding) * moments.sum()) tensor->fail("no real body has this inertia");
  }
  return inertia;
}

void readFittedLinks(const YamlNode& links, const Robot& robot, RobotDescription& description) {
  if (!links.isMap()) links.fail("'links' is a map by the links' names");
  for (const YamlNode& entry : links.items) {
    requireDriveKeys(entry, "a link", {"mass", "com", "inertia"});
    description.links[locatingErrors(entry.keyWhere, [&] { return robot.link(entry.key); })].inertia =
        readRigidBody(entry);
  }
  const Robot fitted(description);
  for (const YamlNode& entry : links.items) {
    const int body = fitted.placement(robot.link(entry.key)).body;
    const Inertia& inertia = fitted.bodies()[body].inertia;
    if (body > 0 && (inertia.mass <= 0 || inertia.tensor.trace() <= 0))
      entry.fail(fmt::format("'{}' moves, so it needs a 'mass' and an 'inertia' above 0", entry.key));
  }
}

std::string rigidBodyText(const Inertia& inertia) {
  if (inertia.mass == 0) return "mass: 0";
  const Vec3& c = inertia.com;
  const Mat3& I = inertia.tensor;
  return fmt::format(
      "mass: {:.6g}, com: [{:.6g}, {:.6g}, {:.6g}], inertia: [{:.6g}, {:.6g}, {:.6g}, {:.6g}, {:.6g}, {:.6g}]",
      inertia.mass, c.x(), c.y(), c.z(), I(0, 0), I(1, 1), I(2, 2), I(0, 1), I(0, 2), I(1, 2));
}

/// With a point and no exponent, as every reader of YAML takes that for a number.
std::string lossText(double value) {
  constexpr int kDigits = 5;
  const int decimals = value == 0 ? 1 : kDigits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value))));
  return fmt::format("{:.{}f}", value, std::clamp(decimals, 1, 10));
}

template <class Part>
std::string lossesText(const Part& part, std::string_view separator) {
  return fmt::format("friction: {1}{0}damping: {2}{0}rotor_inertia: {3}", separator, lossText(part.friction),
                     lossText(part.damping), lossText(part.rotorInertia));
}

}  // namespace

DrivenRobot parseDrivetrain(std::string_view text, const Path& file, const Robot& robot) {
  const YamlNode root = parseYaml(text, file.string());
  if (const YamlNode* format = root.find("format"); format != nullptr && signedValue(*format) != kDrivetrainFormat) {
    format->fail(fmt::format("this drive train has format {}, and this Workcell reads format {}; use a newer Workcell",
                             format->text, kDrivetrainFormat));
  }
  requireDriveKeys(root, "a drive train", {"format", "joints", "payload", "links"});
  const YamlNode* joints = root.find("joints");
  if (joints == nullptr || !joints->isMap())
    throw InputError({file.string()}, "a drive train needs 'joints', a map by the joints' names");

  RobotDescription description = robot.description();
  description.drivetrain = file.filename().string();
  const std::vector<std::string> names = robot.jointNames();
  VecX offsets = VecX::Zero(robot.dof());
  for (const YamlNode& entry : joints->items) {
    const auto j = static_cast<int>(std::ranges::find(names, entry.key) - names.begin());
    if (j == robot.dof()) {
      throw InputError(entry.keyWhere, fmt::format("'{}' has no joint '{}'{}", description.name, entry.key,
                                                   suggestion(entry.key, names)));
    }
    requireDriveKeys(entry, "a joint's drive train",
                     {"friction", "damping", "rotor_inertia", "gear_ratio", "efficiency", "rated_torque",
                      "torque_curve", "motor", "coupling", "torque_offset"});
    Joint& joint = description.links[robot.linkOf(j)].joint;
    const DriveUnits units(joint.slides());
    readLosses(entry, units, joint);
    readMotor(entry, joint);
    if (const YamlNode* coupling = entry.find("coupling")) joint.coupling = readCoupling(*coupling, robot, j);
    if (const YamlNode* offset = entry.find("torque_offset")) offsets[j] = signedValue(*offset, units.torque);
  }
  if (const YamlNode* links = root.find("links")) readFittedLinks(*links, robot, description);

  DrivenRobot driven(std::move(description));
  driven.torqueOffsets = offsets;
  if (const YamlNode* payload = root.find("payload")) {
    requireDriveKeys(*payload, "a payload", {"link", "mass", "com", "inertia"});
    const YamlNode* link = payload->find("link");
    if (link == nullptr) payload->fail("a payload needs the 'link' that it is fixed to");
    driven.payload = {locatingErrors(link->where, [&] { return robot.link(link->text); }), readRigidBody(*payload)};
  }
  return driven;
}

Path findDrivetrain(const std::string& written, const Path& folder) {
  if (const auto file = findLoosely(folder, written)) return *file;
  if (Path(written).has_extension()) return folder / portablePath(written);
  throw InputError(fmt::format("a drive train is 'ideal', 'typical' or a file, and there is no file '{}'", written));
}

std::string drivetrainText(const Robot& original, const DrivenRobot& fitted, std::span<const int> joints,
                           const std::vector<std::string>& comments) {
  std::string text;
  for (std::string comment : comments) {
    std::ranges::replace_if(
        comment, [](unsigned char c) { return c < ' '; }, ' ');
    text += "# " + comment + '\n';
  }
  text += fmt::format("format: {}\njoints:\n", kDrivetrainFormat);
  for (const int j : joints) {
    const Joint& joint = fitted.robot.joint(j);
    text += fmt::format("  {}:\n    {}\n", scalarText(joint.name), lossesText(joint, "\n    "));
    if (const auto& coupling = joint.coupling) {
      text += fmt::format("    coupling: {{joint: {}, ratio: {:g}, {}}}\n", scalarText(coupling->joint),
                          coupling->ratio, lossesText(*coupling, ", "));
    }
    if (fitted.torqueOffsets[j] != 0) text += "    torque_offset: " + lossText(fitted.torqueOffsets[j]) + '\n';
  }
  if (const auto& payload = fitted.payload) {
    text += fmt::format("payload: {{link: {}, {}}}\n", scalarText(original.links()[payload->link].name),
                        rigidBodyText(payload->inertia));
  }
  std::string links;
  for (size_t i = 0; i < original.links().size(); ++i) {
    const Link& link = fitted.robot.links()[i];
    if (link.inertia.mass != original.links()[i].inertia.mass)
      links += fmt::format("  {}: {{{}}}\n", scalarText(link.name), rigidBodyText(link.inertia));
  }
  return links.empty() ? text : text + "links:\n" + links;
}

}  // namespace workcell
