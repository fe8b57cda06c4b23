#include "cli/robot_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "formats/suspect_values.hpp"
#include "kinematics/flange.hpp"

namespace workcell {
namespace {

Dimension jointDimension(const Joint& joint, JointQuantity quantity) {
  using enum Dimension;
  constexpr std::array kSliding = {Length, Speed, Acceleration, Force};
  constexpr std::array kTurning = {Angle, AngularSpeed, AngularAcceleration, Torque};
  return (joint.slides() ? kSliding : kTurning)[static_cast<size_t>(quantity)];
}

int coordinateNamed(const Robot& robot, const std::string& name) {
  const std::vector<std::string> names = robot.jointNames();
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<int>(found - names.begin());
  for (const Link& link : robot.links()) {
    if (link.joint.name != name) continue;
    if (link.joint.mimic) throw InputError(fmt::format("'{}' follows '{}'; set that", name, link.joint.mimic->leader));
    throw InputError(fmt::format("'{}' is a fixed joint", name));
  }
  throw InputError(fmt::format("there is no joint '{}'{}", name, suggestion(name, names)));
}

double parseTyped(const std::string& text, Dimension dimension) {
  const Quantity given = parseQuantity(text);
  if (dimension == Dimension::Angle && given.dimension == Dimension::Number && isSuspectAngle(given.value)) {
    printWarnings({radiansWarning(trim(text))});
  }
  return given.as(dimension);
}

VecX parseNamedJointValues(const std::string& text, const Robot& robot, JointQuantity quantity) {
  VecX values = VecX::Zero(robot.dof());
  std::vector<bool> given(robot.dof());
  for (const std::string& pair : split(text, ',')) {
    const size_t equals = pair.rfind('=');
    if (equals == std::string::npos) throw InputError(fmt::format("'{}' needs a name, as the other values have", pair));
    const int i = coordinateNamed(robot, std::string(trim(pair.substr(0, equals))));
    if (given[i]) throw InputError(fmt::format("'{}' is given twice", robot.joint(i).name));
    given[i] = true;
    values[i] = parseTyped(pair.substr(equals + 1), jointDimension(robot.joint(i), quantity));
  }
  return values;
}

VecX parseCommaList(const std::string& text, const std::vector<Dimension>& dimensions, const std::string& hint) {
  const auto pieces = trim(text).empty() ? std::vector<std::string>() : split(text, ',');
  if (pieces.size() != dimensions.size()) {
    throw InputError(fmt::format("expected {} values with commas between them{}, but found {}", dimensions.size(), hint,
                                 pieces.size()));
  }
  VecX values(pieces.size());
  for (int i = 0; i < values.size(); ++i) values[i] = parseTyped(pieces[i], dimensions[i]);
  return values;
}

}  // namespace

VecX parseVector(const std::string& flag, const std::string& text, const std::vector<Dimension>& dimensions) {
  return locatingErrors({flag}, [&] { return parseCommaList(text, dimensions, ""); });
}

VecX parseJointValues(const std::string& flag, const std::optional<std::string>& text, const Robot& robot,
                      JointQuantity quantity) {
  if (!text) return VecX::Zero(robot.dof());
  return locatingErrors({flag}, [&] {
    if (text->find('=') != std::string::npos) return parseNamedJointValues(*text, robot, quantity);
    // An arm's own joints are enough where they come before its fingers and wheels, which then stay at zero.
    std::vector<int> arm = robot.chain(robot.defaultTip());
    if (split(*text, ',').size() < arm.size()) arm = robot.chain(defaultFlange(robot));
    const bool armAlone = split(*text, ',').size() == arm.size() && std::ranges::max(arm) + 1 == std::ssize(arm);
    std::vector<Dimension> dimensions(armAlone ? arm.size() : robot.dof());
    for (int i = 0; i < std::ssize(dimensions); ++i) dimensions[i] = jointDimension(robot.joint(i), quantity);
    VecX values = VecX::Zero(robot.dof());
    values.head(dimensions.size()) = parseCommaList(*text, dimensions, " (" + join(robot.jointNames()) + ")");
    return values;
  });
}

std::string jointUnit(const Joint& joint, JointQuantity quantity) {
  return std::string(siUnit(jointDimension(joint, quantity)));
}

Warnings warnAboutLimits(const Robot& robot, const VecX& q) {
  Warnings warnings;
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    if (q[i] >= joint.lower - 1e-9 && q[i] <= joint.upper + 1e-9) continue;
    warnings.push_back(fmt::format("'{}' at {:g} {} is past its limits, {:g} to {:g}", joint.name, q[i],
                                   jointUnit(joint, JointQuantity::Position), joint.lower, joint.upper));
  }
  printWarnings(warnings);
  return warnings;
}

std::string decimalText(double value, int decimals) {
  if (!std::isfinite(value)) return "-";
  if (std::abs(value) >= 1e12) return fmt::format("{:.{}e}", value, decimals);
  return fmt::format("{:.{}f}", std::abs(value) < 0.5 * std::pow(10.0, -decimals) ? 0.0 : value, decimals);
}

void printMatrix(const std::string& title, const std::vector<std::string>& rows,
                 const std::vector<std::string>& columns, const MatX& matrix) {
  Table table = {columns};
  table[0].insert(table[0].begin(), "");
  for (int i = 0; i < matrix.rows(); ++i) {
    table.push_back({rows[i]});
    for (const double value : matrix.row(i)) table.back().push_back(decimalText(value));
  }
  fmt::print("\n{}\n", title);
  printTable(table);
}

nlohmann::ordered_json vectorJson(const VecX& vector) { return std::vector<double>(vector.begin(), vector.end()); }

nlohmann::ordered_json matrixJson(const MatX& matrix) {
  auto rows = nlohmann::ordered_json::array();
  for (const auto& row : matrix.rowwise()) rows.push_back(vectorJson(row.transpose()));
  return rows;
}

}  // namespace workcell
