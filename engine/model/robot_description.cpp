#include "model/robot_description.hpp"

#include <algorithm>

namespace workcell {

RobotDescription withTool(RobotDescription robot, int flange, const RobotDescription& tool) {
  const int first = static_cast<int>(robot.links.size());
  const auto unused = [&](std::string name) {
    const auto uses = [&](const Link& link) { return link.name == name || link.joint.name == name; };
    while (std::any_of(robot.links.begin(), robot.links.begin() + first, uses)) name.insert(0, "tool_");
    return name;
  };
  for (Link link : tool.links) {
    if (link.parent < 0) link.joint = {.name = "tool_mount"};
    link.parent = link.parent < 0 ? flange : link.parent + first;
    link.name = unused(link.name);
    link.joint.name = unused(link.joint.name);
    if (link.joint.mimic) link.joint.mimic->leader = unused(link.joint.mimic->leader);
    robot.links.push_back(std::move(link));
  }
  robot.gripper = tool.gripper;
  robot.warnings.insert(robot.warnings.end(), tool.warnings.begin(), tool.warnings.end());
  if (!tool.estimates.empty())
    robot.estimates += (robot.estimates.empty() ? "the tool's " : "; the tool's ") + tool.estimates;
  robot.estimated = robot.estimated || tool.estimated;
  return robot;
}

}  // namespace workcell
