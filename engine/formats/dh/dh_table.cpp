#include "formats/dh/dh_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/suspect_values.hpp"

namespace workcell {
namespace {

constexpr size_t kMostDhRows = 256;

void requireDhKeys(const YamlNode& map, const std::vector<std::string>& keys) {
  if (!map.isMap()) map.fail("expected a map with keys such as " + join(keys));
  for (const YamlNode& item : map.items) {
    if (std::ranges::count(keys, item.key) > 0) continue;
    const bool decimals = item.isNull() && item.key.find_first_of("0123456789") == 0;
    throw InputError(item.keyWhere, decimals ? "a decimal comma splits this number; write decimals with a point"
                                             : "unknown key '" + item.key + "'" + suggestion(item.key, keys));
  }
}

size_t dhChoice(const YamlNode& node, const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, lowerCase(node.text));
  if (found == choices.end())
    node.fail(fmt::format("unknown {} '{}'{}", node.key, node.text, suggestion(node.text, choices)));
  return found - choices.begin();
}

class DhRowReader {
 public:
  explicit DhRowReader(Warnings& warnings) : warnings_(warnings) {}

  double quantity(const YamlNode& node, Dimension dimension, bool isLimit = false) {
    constexpr double kLargest = 1e12;
    if (!node.isScalar()) node.fail("expected a number");
    if (node.tag.starts_with('!')) node.fail("write the unit after the number, as in 90 deg");
    const Quantity written = locatingErrors(node.where, [&] { return parseQuantity(node.text); });
    const double value = locatingErrors(node.where, [&] { return written.as(dimension); });
    if (std::abs(value) > kLargest) node.fail(fmt::format("{} is too large", node.text));
    if (written.dimension != Dimension::Number) return value;
    const auto warn = [&](const std::string& message) { warnings_.push_back(describe(node.where, message)); };
    if (dimension == Dimension::Angle && (isLimit ? isSuspectAngleLimit(value) : isSuspectAngle(value)))
      warn(radiansWarning(node.text));
    if (dimension == Dimension::AngularSpeed && isSuspectJointSpeed(value)) warn(radiansWarning(node.text, "/s"));
    if (dimension == Dimension::Length && std::abs(value) > kSuspectLength) {
      warn(fmt::format("{0} is read as metres; for millimetres write {0} mm", node.text));
    }
    return value;
  }

  DhRow row(const YamlNode& node) {
    requireDhKeys(node, {"name", "type", "theta", "d", "a", "r", "alpha", "mass", "com", "inertia", "limits",
                         "velocity", "effort"});
    if (node.find("a") != nullptr && node.find("r") != nullptr) node.fail("'r' is another name for 'a'; give one");
    const auto offset = [&](const char* key, Dimension dimension) {
      return node.find(key) == nullptr ? 0.0 : quantity(*node.find(key), dimension);
    };
    DhRow row{.joint = joint(node),
              .theta = offset("theta", Dimension::Angle),
              .d = offset("d", Dimension::Length),
              .a = offset("a", Dimension::Length) + offset("r", Dimension::Length),
              .alpha = offset("alpha", Dimension::Angle)};
    if (const YamlNode* mass = node.find("mass")) row.mass = notNegative(*mass, Dimension::Mass);
    if (const YamlNode* com = node.find("com")) row.com = Vec3(list(*com, 3, Dimension::Length).data());
    if (const YamlNode* inertia = node.find("inertia")) {
      const std::vector<double> i = list(*inertia, 6, Dimension::MomentOfInertia);
      row.tensor = Mat3{{i[0], i[3], i[4]}, {i[3], i[1], i[5]}, {i[4], i[5], i[2]}};
    }
    if (!row.mass && (row.com || row.tensor)) node.fail("a row with a centre of mass or an inertia needs a mass");
    return row;
  }

 private:
  double notNegative(const YamlNode& node, Dimension dimension) {
    const double value = quantity(node, dimension);
    if (value < 0) node.fail(fmt::format("the {} cannot be negative", node.key));
    return value;
  }

  std::vector<double> list(const YamlNode& node, size_t count, Dimension dimension) {
    if (!node.isList() || node.items.size() != count) {
      node.fail(fmt::format("'{}' needs a list of {} numbers{}", node.key, count,
                            node.items.size() > count ? "; write decimals with a point, not a comma" : ""));
    }
    std::vector<double> values;
    for (const YamlNode& item : node.items) values.push_back(quantity(item, dimension, node.key == "limits"));
    return values;
  }

  Joint joint(const YamlNode& node) {
    using enum Dimension;
    constexpr std::array kTypes{JointType::Continuous, JointType::Prismatic, JointType::Fixed};
    Joint joint{.type = JointType::Continuous};
    if (const YamlNode* type = node.find("type"))
      joint.type = kTypes[dhChoice(*type, {"revolute", "prismatic", "fixed"})];
    if (const YamlNode* name = node.find("name")) joint.name = name->text;
    if (!joint.moves()) return joint;
    if (const YamlNode* limits = node.find("limits")) {
      const std::vector<double> range = list(*limits, 2, joint.slides() ? Length : Angle);
      if (range[0] > range[1]) limits->fail("the lower limit is above the upper");
      joint.lower = range[0];
      joint.upper = range[1];
      if (!joint.slides()) joint.type = JointType::Revolute;
    }
    if (const YamlNode* speed = node.find("velocity"))
      joint.velocity = notNegative(*speed, joint.slides() ? Speed : AngularSpeed);
    if (const YamlNode* effort = node.find("effort"))
      joint.effort = notNegative(*effort, joint.slides() ? Force : Torque);
    return joint;
  }

  Warnings& warnings_;
};

}  // namespace

DhTable readDhTable(const YamlNode& document, Warnings& warnings) {
  if (const YamlNode* format = document.find("format"); format != nullptr && parseNumber(format->text) != 1.0) {
    format->fail(fmt::format("this version of Workcell reads format 1, and the file is format {}", format->text));
  }
  requireDhKeys(document, {"format", "name", "dh", "links", "home"});
  const YamlNode* convention = document.find("dh");
  if (convention == nullptr) document.fail("a DH table needs 'dh: standard' or 'dh: modified'");
  const YamlNode* links = document.find("links");
  if (links == nullptr || !links->isList() || links->items.empty())
    document.fail("a DH table needs 'links', a list of rows");
  if (links->items.size() > kMostDhRows) links->fail(fmt::format("the limit is {} rows", kMostDhRows));

  DhTable table{.modified = dhChoice(*convention, {"standard", "modified"}) == 1};
  if (const YamlNode* name = document.find("name")) table.name = name->text;
  DhRowReader reader(warnings);
  std::vector<Dimension> coordinates;
  std::set<std::string> names;
  for (const YamlNode& node : links->items) {
    Joint& joint = table.rows.emplace_back(reader.row(node)).joint;
    if (joint.moves()) coordinates.push_back(joint.slides() ? Dimension::Length : Dimension::Angle);
    if (joint.name.empty()) {
      joint.name =
          joint.moves() ? fmt::format("joint{}", coordinates.size()) : fmt::format("fixed{}", table.rows.size());
    }
    if (!names.insert(joint.name).second) node.fail(fmt::format("two joints are named '{}'", joint.name));
  }
  if (const YamlNode* home = document.find("home")) {
    if (!home->isList() || home->items.size() != coordinates.size()) {
      home->fail(fmt::format("'home' needs a list of {} joint positions", coordinates.size()));
    }
    for (const YamlNode& item : home->items)
      table.home.push_back(reader.quantity(item, coordinates[table.home.size()], true));
  }
  return table;
}

}  // namespace workcell
