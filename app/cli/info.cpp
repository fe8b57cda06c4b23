#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "core/text.hpp"
#include "kinematics/flange.hpp"
#include "kinematics/inverse.hpp"

namespace workcell {
namespace {

std::string movableTypeName(const Joint& joint) {
  if (joint.slides()) return "prismatic";
  return joint.type == JointType::Continuous ? "continuous" : "revolute";
}

void printJointLimits(const Robot& robot) {
  Table table = {{"joint", "type", "lower", "upper", "speed", "effort", "home"}};
  const VecX home = robot.home();
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    const auto travel = [&](double value, const std::string& per) {
      if (!std::isfinite(value)) return decimalText(value);
      return (joint.slides() ? decimalText(value, 4) + " m" : decimalText(value / kDegree, 1) + "°") + per;
    };
    const std::string effortUnit = std::isfinite(joint.effort) ? " " + jointUnit(joint, JointQuantity::Effort) : "";
    table.push_back({joint.name, movableTypeName(joint), travel(joint.lower, ""), travel(joint.upper, ""),
                     travel(joint.velocity, "/s"), decimalText(joint.effort, 1) + effortUnit, travel(home[i], "")});
  }
  printTable(table, 2);
  for (int body = 1; body < robot.bodyCount(); ++body) {
    const Joint& joint = robot.jointOfBody(body);
    if (!joint.mimic) continue;
    fmt::print("  {} follows {} × {:g} {:+g}\n", joint.name, joint.mimic->leader, joint.mimic->multiplier,
               joint.mimic->offset);
  }
}

int runInfo(const RobotOptions& options) {
  const Robot robot = options.load();
  const RobotDescription& about = robot.description();
  const int tip = options.tip(robot);
  const std::string ik = InverseKinematics(robot, tip).closedForm() ? "closed-form" : "numeric";
  const int palm = robot.placement(tip).body;
  std::vector<std::string> handJoints;
  if (isPalm(robot, palm)) {
    for (const int joint : jointsBeyond(robot, palm)) handJoints.push_back(robot.joint(joint).name);
  }
  if (!options.json) {
    fmt::print("{}{}\n", about.name, about.summary.empty() ? "" : ": " + about.summary);
    Table facts{{"root", robot.links()[0].name},
                {"tip", robot.links()[tip].name},
                {"mass", decimalText(robot.mass(), 3) + " kg" + (about.estimated ? " (see the warnings)" : "")},
                {"inverse kinematics", ik}};
    if (!handJoints.empty()) facts.push_back({"hand joints", join(handJoints)});
    printTable(facts, 2);
    fmt::print("\n");
    printJointLimits(robot);
    return kExitPassed;
  }
  auto joints = nlohmann::ordered_json::array();
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    joints.push_back({{"name", joint.name},
                      {"type", movableTypeName(joint)},
                      {"lower", joint.lower},
                      {"upper", joint.upper},
                      {"velocity", joint.velocity},
                      {"effort", joint.effort}});
  }
  std::vector<std::string> links;
  for (const Link& link : robot.links()) links.push_back(link.name);
  printJson({{"format", 1},
             {"name", about.name},
             {"joints", joints},
             {"home", vectorJson(robot.home())},
             {"links", links},
             {"root", links[0]},
             {"tip", links[tip]},
             {"hand_joints", handJoints},
             {"mass", robot.mass()},
             {"ik", ik},
             {"estimated", about.estimated},
             {"warnings", about.warnings}});
  return kExitPassed;
}

}  // namespace

Command infoCommand() {
  const auto options = std::make_shared<RobotOptions>();
  return {"info", "List a robot's joints, limits and mass", "workcell info ur20", options->with(),
          [options] { return runInfo(*options); }};
}

}  // namespace workcell
