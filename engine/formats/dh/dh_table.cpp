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
constexpr double kLargestDhNumber = 1e12;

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
  DhRowReader(DhTable& table, Warnings& warnings) : table_(table), warnings_(warnings) {}

  /// A value is a length, a mass or an inertia; the entries that use it tell which.
  void readValues(const YamlNode& values) {
    if (!values.isMap()) values.fail("'values' needs a map of symbols and their values, such as {a1: 0.4}");
    for (const YamlNode& item : values.items) {
      const Dimension written = locatingErrors(item.where, [&] { return parseQuantity(item.text); }).dimension;
      table_.values[item.key] = quantity(item, written);
    }
    values_ = &values;
  }

  double quantity(const YamlNode& node, Dimension dimension, bool isLimit = false) {
    if (!node.isScalar()) node.fail("expected a number");
    if (dimension == Dimension::Angle && isFormula(node.text)) {
      node.fail(
          fmt::format("'{}' is not a finite number: only lengths, masses and inertias may be symbols, and a "
                      "joint's own variable is added to theta without being written",
                      node.text));
    }
    const Quantity written = locatingErrors(node.where, [&] { return parseQuantity(node.text); });
    const double value = locatingErrors(node.where, [&] { return written.as(dimension); });
    if (std::abs(value) > kLargestDhNumber) node.fail(fmt::format("{} is too large", node.text));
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
    DhRow row{.joint = joint(node)};
    if (const YamlNode* theta = node.find("theta")) row.theta = quantity(*theta, Dimension::Angle);
    if (const YamlNode* d = node.find("d")) row.d = entry(*d, Dimension::Length, row, DhEntry::D);
    for (const char* key : {"a", "r"}) {
      if (const YamlNode* a = node.find(key)) row.a = entry(*a, Dimension::Length, row, DhEntry::A);
    }
    if (const YamlNode* alpha = node.find("alpha")) row.alpha = quantity(*alpha, Dimension::Angle);
    if (const YamlNode* mass = node.find("mass")) {
      row.mass = entry(*mass, Dimension::Mass, row, DhEntry::Mass);
      if (*row.mass < 0 && table_.unvalued.empty()) mass->fail("the mass cannot be negative");
    }
    if (const YamlNode* com = node.find("com"))
      row.com = Vec3(entries(*com, 3, Dimension::Length, row, DhEntry::ComX).data());
    if (const YamlNode* inertia = node.find("inertia")) {
      const std::vector<double> i = entries(*inertia, 6, Dimension::MomentOfInertia, row, DhEntry::Ixx);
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

  static const std::vector<YamlNode>& list(const YamlNode& node, size_t count) {
    if (!node.isList() || node.items.size() != count) {
      node.fail(fmt::format("'{}' needs a list of {} numbers{}", node.key, count,
                            node.items.size() > count ? "; write decimals with a point, not a comma" : ""));
    }
    return node.items;
  }

  /// A number, or a formula, which the row keeps beside its value.
  double entry(const YamlNode& node, Dimension dimension, DhRow& row, DhEntry which) {
    if (!node.isScalar() || !isFormula(node.text)) return quantity(node, dimension);
    const Formula formula = locatingErrors(node.where, [&] { return parseFormula(node.text, dimension); });
    for (const std::string& symbol : formula.symbols()) {
      if (!table_.values.contains(symbol)) {
        table_.unvalued.emplace_back(symbol, node.where);
      } else if (formula.terms.contains({symbol})) {
        quantity(*values_->find(symbol), dimension);  // checks its unit
      }
    }
    row.formulas[which] = formula;
    const double value = formula.valueAt(table_.values);
    if (std::abs(value) > kLargestDhNumber) node.fail(fmt::format("{} is too large", node.text));
    return value;
  }

  std::vector<double> entries(const YamlNode& node, size_t count, Dimension dimension, DhRow& row, DhEntry first) {
    std::vector<double> values;
    for (const YamlNode& item : list(node, count))
      values.push_back(entry(item, dimension, row, static_cast<DhEntry>(static_cast<size_t>(first) + values.size())));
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
      std::vector<double> range;
      for (const YamlNode& end : list(*limits, 2))
        range.push_back(quantity(end, joint.slides() ? Length : Angle, true));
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

  DhTable& table_;
  Warnings& warnings_;
  const YamlNode* values_ = nullptr;
};

}  // namespace

Pose rowPose(const DhRow& row, bool modified) {
  const Pose alongZ = poseFromXyzRpy({0, 0, row.d}, {0, 0, row.theta});
  const Pose alongX = poseFromXyzRpy({row.a, 0, 0}, {row.alpha, 0, 0});
  return modified ? alongX * alongZ : alongZ * alongX;
}

DhTable readDhTable(const YamlNode& document, Warnings& warnings) {
  if (const YamlNode* format = document.find("format"); format != nullptr && parseNumber(format->text) != 1.0) {
    format->fail(fmt::format("this version of Workcell reads format 1, and the file is format {}", format->text));
  }
  requireDhKeys(document, {"format", "name", "dh", "links", "home", "values"});
  const YamlNode* convention = document.find("dh");
  if (convention == nullptr) document.fail("a DH table needs 'dh: standard' or 'dh: modified'");
  const YamlNode* links = document.find("links");
  if (links == nullptr || !links->isList() || links->items.empty())
    document.fail("a DH table needs 'links', a list of rows");
  if (links->items.size() > kMostDhRows) links->fail(fmt::format("the limit is {} rows", kMostDhRows));

  DhTable table{.modified = dhChoice(*convention, {"standard", "modified"}) == 1};
  if (const YamlNode* name = document.find("name")) table.name = name->text;
  DhRowReader reader(table, warnings);
  if (const YamlNode* values = document.find("values")) reader.readValues(*values);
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
