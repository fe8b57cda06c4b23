#include "formats/moveit_limits.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "formats/yaml/unit_tag.hpp"

namespace workcell {
namespace {

void warnOfScalingFactors(const YamlNode& node, Warnings& warnings) {
  if (node.key.ends_with("_scaling_factor") && parseNumber(node.text) != 1.0)
    warnings.push_back(describe(node.keyWhere, fmt::format("'{}' is ignored; give the robot a 'speed'", node.key)));
  for (const YamlNode& item : node.items) warnOfScalingFactors(item, warnings);
}

/// ROS 2 may wrap it in a node's name and `ros__parameters`.
const YamlNode* findJointLimits(const YamlNode& node) {
  if (const YamlNode* limits = node.find("joint_limits"); limits != nullptr && limits->isMap()) return limits;
  for (const YamlNode& item : node.items) {
    if (const YamlNode* limits = findJointLimits(item)) return limits;
  }
  return nullptr;
}

double moveItNumber(const YamlNode& node) {
  const std::optional<double> value = parseNumber(node.text);
  if (!value) node.fail(fmt::format("'{}' takes a number, not '{}'", node.key, node.text));
  return *value * unitOfTag(node);
}

bool isSwitchedOn(const YamlNode& entry, const std::string& name) {
  const YamlNode* has = entry.find("has_" + name + "_limits");
  if (has != nullptr && !parseFlag(has->text)) has->fail(fmt::format("'{}' is true or false", has->key));
  return has == nullptr || *parseFlag(has->text);
}

/// `max_NAME`, unless `has_NAME_limits` is false. Zero stands for none, and a deceleration is written negative.
std::optional<double> moveItLimit(const YamlNode& entry, const std::string& name) {
  const YamlNode* most = entry.find("max_" + name);
  if (!isSwitchedOn(entry, name) || most == nullptr) return std::nullopt;
  const double value = moveItNumber(*most);
  return value == 0 ? std::nullopt : std::optional(std::abs(value));
}

void applyPositionLimits(const YamlNode& entry, Joint& joint) {
  if (!isSwitchedOn(entry, "position")) return;
  if (const YamlNode* lower = entry.find("min_position")) joint.lower = moveItNumber(*lower);
  if (const YamlNode* upper = entry.find("max_position")) joint.upper = moveItNumber(*upper);
  if (joint.lower > joint.upper) entry.fail(fmt::format("the range of '{}' ends before it starts", joint.name));
  if (joint.type == JointType::Continuous && std::isfinite(joint.upper - joint.lower)) joint.type = JointType::Revolute;
}

void warnOfUnusedKeys(const YamlNode& entry, Warnings& warnings) {
  std::vector<std::string> known{"min_position"};
  for (const std::string name : {"position", "velocity", "acceleration", "deceleration", "jerk", "effort"}) {
    known.insert(known.end(), {"has_" + name + "_limits", "max_" + name});
    const YamlNode* has = entry.find("has_" + name + "_limits");
    if (has != nullptr && isSwitchedOn(entry, name) && entry.find("max_" + name) == nullptr)
      warnings.push_back(
          describe(has->keyWhere, fmt::format("'{}' is ignored, as there is no 'max_{}'", has->key, name)));
  }
  for (const YamlNode& item : entry.items) {
    if (entry.isMap() && entry.find(item.key) != &item)
      warnings.push_back(describe(item.keyWhere, fmt::format("this second '{}' is ignored", item.key)));
    const std::string hint = suggestion(item.key, known);
    if (std::ranges::count(known, item.key) == 0)
      warnings.push_back(
          describe(item.keyWhere, fmt::format("'{}' is ignored{}", item.key, hint.ends_with('?') ? hint : "")));
  }
}

}  // namespace

void applyMoveItLimits(const Path& file, RobotDescription& robot, Warnings& warnings) {
  const YamlNode root = parseYaml(readText(file), file.string(), YamlDialect::Ros);
  const YamlNode* limits = findJointLimits(root);
  if (limits == nullptr) throw InputError({file.string()}, "there is no map 'joint_limits' in it");
  warnOfScalingFactors(root, warnings);
  size_t known = 0;
  for (const YamlNode& entry : limits->items) {
    const auto link = std::ranges::find(robot.links, entry.key, [](const Link& it) { return it.joint.name; });
    if (link == robot.links.end()) {
      warnings.push_back(
          describe(entry.keyWhere, fmt::format("the robot has no joint '{}', so its limits are left out", entry.key)));
      continue;
    }
    ++known;
    Joint& joint = link->joint;
    warnOfUnusedKeys(entry, warnings);
    applyPositionLimits(entry, joint);
    joint.velocity = moveItLimit(entry, "velocity").value_or(joint.velocity);
    joint.effort = moveItLimit(entry, "effort").value_or(joint.effort);
    joint.jerk = moveItLimit(entry, "jerk").value_or(joint.jerk);
    if (const auto acceleration = moveItLimit(entry, "acceleration"))
      joint.acceleration = joint.deceleration = *acceleration;
    joint.deceleration = moveItLimit(entry, "deceleration").value_or(joint.deceleration);
  }
  if (known == 0) limits->fail(fmt::format("none of these is a joint of '{}'", robot.name));
}

}  // namespace workcell
