#include "formats/urdf/workcell_element.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/suspect_values.hpp"
#include "formats/urdf/urdf_schema.hpp"

namespace workcell {
namespace {

void requireOneOf(const XmlElement& element, std::string_view what, const std::string& word,
                  const std::vector<std::string>& choices) {
  if (std::ranges::count(choices, word) > 0) return;
  element.fail(fmt::format("unknown {} '{}' in <{}>{}", what, word, element.name, suggestion(word, choices)));
}

void allowOnly(const XmlElement& element, const std::vector<std::string>& keys) {
  for (const auto& [key, value] : element.attributes) requireOneOf(element, "attribute", key, keys);
}

double rating(const XmlElement& element, std::string_view key, Dimension dimension) {
  const auto text = element.attribute(key);
  if (!text) return kInfinity;
  const double value = locatingErrors(element.where, [&] { return parseQuantity(*text, dimension); });
  if (value <= 0) element.fail(fmt::format("the {} of <{}> must be above zero", key, element.name));
  return value;
}

}  // namespace

void readWorkcellElement(const XmlElement& element, RobotDescription& robot) {
  allowOnly(element, {"kind", "summary", "payload", "estimated", "estimates"});
  robot.estimated = element.attribute("estimated") == "true";
  if (robot.estimated)
    robot.warnings.push_back(describe(element.where, "its inertias, and so its torques, are estimates"));
  robot.estimates = element.attribute("estimates").value_or("");
  if (robot.estimated || robot.estimates.find("mass") != std::string::npos) {
    for (Link& link : robot.links) link.massIsEstimated = true;
  }
  robot.estimated = robot.estimated || !robot.estimates.empty();
  robot.payload = rating(element, "payload", Dimension::Mass);
  robot.kind = element.attribute("kind").value_or("");
  if (!robot.kind.empty()) requireOneOf(element, "kind", robot.kind, {"arm", "tool", "base", "prop", "device"});
  robot.summary = element.attribute("summary").value_or("");
  std::vector<std::string> independent;
  for (const Link& link : robot.links) {
    if (link.joint.moves() && !link.joint.mimic) independent.push_back(link.joint.name);
  }
  for (const XmlElement& child : element.children) {
    requireOneOf(child, "element", child.name, {"home", "gripper", "wheel", "caster", "steering", "mecanum"});
    if (child.name == "home") {
      robot.home = numbersOf(child, "positions");
      if (robot.home.size() > independent.size()) {
        child.fail(fmt::format("<home> has {} positions for {} joints", robot.home.size(), independent.size()));
      }
      for (size_t i = 0; i < robot.home.size(); ++i) {
        const auto link = std::ranges::find(robot.links, independent[i], [](const Link& it) { return it.joint.name; });
        if (link->joint.slides() || !isSuspectAngle(robot.home[i])) continue;
        robot.warnings.push_back(
            describe(child.where, fmt::format("{:g} is read as radians; were degrees meant?", robot.home[i])));
      }
    } else if (child.name == "gripper") {
      allowOnly(child, {"force", "speed"});
      robot.gripper = {rating(child, "force", Dimension::Force), rating(child, "speed", Dimension::Speed)};
    } else if (child.name == "mecanum") {
      allowOnly(child, {});
      robot.mecanum = true;
    } else {
      requireOneOf(child, "movable joint", robot.wheels.emplace_back(child.required("joint")), independent);
      if (child.name == "caster") robot.casters.push_back(robot.wheels.back());
      if (child.name == "steering") robot.steering.push_back(robot.wheels.back());
    }
  }
}

std::optional<XmlElement> workcellElement(const RobotDescription& robot) {
  XmlElement element{"workcell"};
  if (!robot.kind.empty()) element.set("kind", robot.kind);
  if (!robot.summary.empty()) element.set("summary", robot.summary);
  if (std::isfinite(robot.payload)) element.set("payload", fmt::to_string(robot.payload));
  if (!robot.estimates.empty()) element.set("estimates", robot.estimates);
  if (robot.estimated && robot.estimates.empty()) element.set("estimated", "true");
  if (!robot.home.empty()) {
    element.children.push_back({"home", {{"positions", fmt::format("{}", fmt::join(robot.home, " "))}}});
  }
  XmlElement gripper{"gripper"};
  if (std::isfinite(robot.gripper.force)) gripper.set("force", fmt::to_string(robot.gripper.force));
  if (std::isfinite(robot.gripper.speed)) gripper.set("speed", fmt::to_string(robot.gripper.speed));
  if (!gripper.attributes.empty()) element.children.push_back(gripper);
  for (const std::string& joint : robot.wheels) {
    const char* role = std::ranges::count(robot.steering, joint) > 0  ? "steering"
                       : std::ranges::count(robot.casters, joint) > 0 ? "caster"
                                                                      : "wheel";
    element.children.push_back({role, {{"joint", joint}}});
  }
  if (robot.mecanum) element.children.push_back({"mecanum"});
  if (element.attributes.empty() && element.children.empty()) return std::nullopt;
  return element;
}

}  // namespace workcell
