#include "formats/moveit_limits.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "formats/yaml/yaml.hpp"

namespace workcell {
namespace {

/// ROS 2 may wrap it in a node's name and `ros__parameters`.
const YamlNode* findJointLimits(const YamlNode& node) {
  if (const YamlNode* limits = node.find("joint_limits"); limits != nullptr && limits->isMap()) return limits;
  for (const YamlNode& item : node.items) {
    if (const YamlNode* limits = findJointLimits(item)) return limits;
  }
  return nullptr;
}

/// `max_NAME`, unless `has_NAME_limits` is false. Zero stands for none, and a deceleration is written negative.
std::optional<double> moveItLimit(const YamlNode& entry, const std::string& name) {
  const YamlNode* has = entry.find("has_" + name + "_limits");
  const YamlNode* most = entry.find("max_" + name);
  if (has != nullptr && !parseFlag(has->text)) has->fail(fmt::format("'{}' is true or false", has->key));
  if (most == nullptr || (has != nullptr && !*parseFlag(has->text))) return std::nullopt;
  const std::optional<double> value = parseNumber(most->text);
  if (!value) most->fail(fmt::format("'{}' takes a number, not '{}'", most->key, most->text));
  if (*value == 0) return std::nullopt;
  return std::abs(*value) * (most->tag == "!degrees" ? kDegree : 1);
}

}  // namespace

void applyMoveItLimits(const Path& file, RobotDescription& robot, Warnings& warnings) {
  const YamlNode root = parseYaml(readText(file), file.string(), RepeatedKeys::Kept);
  const YamlNode* limits = findJointLimits(root);
  if (limits == nullptr) throw InputError({file.string()}, "there is no map 'joint_limits' in it");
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
