#include "scene_file/resolve_tools.hpp"

#include <fmt/format.h>

namespace workcell {
namespace {

/// The tool that a link is part of; -1 for the arm's own.
ptrdiff_t toolOfLink(const std::vector<int>& roots, int link) {
  return std::ranges::upper_bound(roots, link) - roots.begin() - 1;
}

/// A hand's search takes all the shapes on the flange's body for its palm, and tries the flange's axes for its own.
std::shared_ptr<const Robot> withToolAlone(const RobotSpec& spec, const std::vector<int>& roots, ptrdiff_t tool) {
  RobotDescription description = spec.robot->description();
  description.links[roots[tool]].joint.origin = {};
  for (int link = 0; link < std::ssize(description.links); ++link) {
    if (toolOfLink(roots, link) != tool && spec.robot->placement(link).body == spec.flangeBody)
      description.links[link].collisions.clear();
  }
  return std::make_shared<const Robot>(std::move(description));
}

}  // namespace

std::vector<ToolSpec> toolsOf(const RobotSpec& spec) {
  constexpr size_t kMostTools = 16;
  if (spec.tools.empty()) return spec.tool ? std::vector{*spec.tool} : spec.tools;
  if (spec.tool) throw InputError(spec.tools[0].name.where, "give 'tool' or 'tools', not both");
  if (spec.tools.size() > kMostTools)
    throw InputError(spec.tools[kMostTools].name.where, fmt::format("a robot has at most {} 'tools'", kMostTools));
  for (const ToolSpec& tool : spec.tools) {
    const std::string& name = tool.name.text;
    if (!name.empty() && name.find_first_of("./*") == std::string::npos && name != "tool" && name != "tcp") continue;
    throw InputError(tool.name.where, fmt::format("'{}' cannot be a tool's name: a name is not empty, holds no . / or "
                                                  "*, and is not 'tool' or 'tcp', which stand for the first tool",
                                                  name));
  }
  return spec.tools;
}

RobotDescription asOneOfSeveral(RobotDescription tool, const EndEffector& effector) {
  constexpr double kStrutRadius = 0.4;  // of the width of the tool's body
  if (effector.name().empty()) return tool;
  for (Link& link : tool.links) {
    link.name = effector.nameInRobot(link.name);
    link.joint.name = effector.nameInRobot(link.joint.name);
    if (link.joint.mimic) link.joint.mimic->leader = effector.nameInRobot(link.joint.mimic->leader);
  }
  Link& root = tool.links[0];
  const Vec3 flange = poseFromXyzRpy(effector.tool.xyz, effector.tool.rpy).inverse().p;
  if (flange.isZero() || root.visuals.empty() || root.collisions.empty()) return tool;
  const double radius = kStrutRadius * bounds(root.collisions).sizes().head<2>().minCoeff();
  const Material steel{.color = {0.3F, 0.32F, 0.35F}, .roughness = 0.5F, .metallic = 0.5F};
  root.visuals.push_back({Cylinder{radius, flange.norm()}, {rotationWithZ(flange.normalized()), flange / 2}, steel});
  root.visuals.push_back({Sphere{radius}, {}, steel});
  return tool;
}

void assignHands(RobotSpec& spec, const std::vector<int>& roots) {
  const Robot& robot = *spec.robot;
  for (const int joint : spec.fingerJoints) {
    const ptrdiff_t tool = toolOfLink(roots, robot.bodies()[robot.bodyOf(joint)].link);
    spec.effectors[std::max<ptrdiff_t>(tool, 0)].fingerJoints.push_back(joint);
  }
  for (ptrdiff_t i = 0; i < std::ssize(spec.effectors); ++i) {
    EndEffector& effector = spec.effectors[i];
    const bool plain = effector.fingerJoints.empty() || (roots.size() < 2 && effector.tool.rpy.isZero());
    effector.handModel = plain ? spec.robot : withToolAlone(spec, roots, i);
  }
}

}  // namespace workcell
