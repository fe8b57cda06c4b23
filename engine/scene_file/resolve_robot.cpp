#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/collision_pieces.hpp"
#include "formats/robot_file.hpp"
#include "formats/suspect_values.hpp"
#include "kinematics/fingers.hpp"
#include "kinematics/flange.hpp"
#include "model/rod_model.hpp"
#include "scene_file/resolve.hpp"
#include "scene_file/resolve_cups.hpp"
#include "scene_file/resolve_drive.hpp"
#include "scene_file/resolve_friction.hpp"
#include "scene_file/resolve_hand.hpp"
#include "scene_file/resolve_ignored.hpp"
#include "scene_file/resolve_joints.hpp"
#include "scene_file/resolve_passive.hpp"
#include "scene_file/resolve_tools.hpp"

namespace workcell {
namespace {

RobotDescription loadModel(const Name& model, const std::map<std::string, std::string>& args, const RobotSpec& spec,
                           const Path& folder, Visuals visuals) {
  LoadOptions options{.args = args, .visuals = visuals};
  for (const Name& path : spec.packagePath) options.packagePaths.push_back(folder / path.text);
  for (const Name& joint : spec.passive) options.passive.push_back(joint.text);
  return locatingErrors(model.where,
                        [&] { return loadRobot(findBuiltinOrFile(Builtin::Robot, model.text, folder), options); });
}

int linkNamed(const Robot& robot, const Name& name) {
  return locatingErrors(name.where, [&] { return robot.link(name.text); });
}

/// The tool with a link named `tcp` if it had none: between the pads, else at its far end.
RobotDescription withCentrePoint(const Robot& tool, const std::vector<Name>& pads) {
  RobotDescription description = tool.description();
  if (tool.findLink("tcp")) return description;
  Pose X_BT;
  if (const auto fingers = Fingers::find(tool, 0, 0, jointsBeyond(tool, 0), padLinksOf(tool, pads))) {
    X_BT = fingers->centrePoint();
  } else if (const Bounds box = bounds(tool.collisions(0)); !box.isEmpty()) {
    X_BT.p.z() = box.max().z();
  }
  description.links.push_back({.name = "tcp", .parent = 0, .joint = {.name = "tcp_mount", .origin = X_BT}});
  return description;
}

/// Adds its links to `whole`.
EndEffector mountTool(const RobotSpec& spec, const ToolSpec& given, int flange, const Path& folder, Visuals visuals,
                      RobotDescription& whole) {
  RobotDescription model = given.length
                               ? rodModel(*given.length, *given.mass, given.diameter.value_or(kDefaultRodDiameter))
                               : loadModel(given.model, given.args, spec, folder, visuals);
  EndEffector effector{.tool = given, .cupDiameter = given.length ? 0 : sizeCup(model, given), .rating = model.gripper};
  const Robot tool(withCentrePoint(Robot(std::move(model)), given.pads));
  const auto first = static_cast<int>(whole.links.size());
  const int tcp = given.tcp.empty() ? tool.link("tcp") : linkNamed(tool, given.tcp);
  effector.tcp = first + tcp;
  for (const int pad : padLinksOf(tool, given.pads)) effector.padLinks.push_back(first + pad);
  const std::string estimates = whole.estimates;
  whole = withTool(std::move(whole), flange,
                   asOneOfSeveral(withCupArray(tool, tcp, given, effector.cupDiameter), effector));
  if (estimates.ends_with(tool.description().estimates)) whole.estimates = estimates;
  whole.links[first].joint.name = effector.nameInRobot(whole.links[first].joint.name);
  whole.links[first].joint.origin = poseFromXyzRpy(given.xyz, given.rpy);
  return effector;
}

/// The arm with its tools, or with a TCP for its own hand. Lists its end effectors, and the first link of each tool.
RobotDescription withEndEffectors(RobotSpec& spec, const Robot& arm, int flange, const Path& folder, Visuals visuals,
                                  std::vector<int>& roots) {
  RobotDescription whole = spec.hasTool() ? arm.description() : withOwnCentrePoint(arm, spec);
  for (const ToolSpec& tool : toolsOf(spec)) {
    roots.push_back(static_cast<int>(whole.links.size()));
    spec.effectors.push_back(mountTool(spec, tool, flange, folder, visuals, whole));
  }
  if (spec.effectors.empty()) spec.effectors.push_back({.tcp = spec.tcp, .rating = whole.gripper});
  EndEffector& first = spec.effectors[0];
  first.padLinks.insert(first.padLinks.begin(), spec.padLinks.begin(), spec.padLinks.end());
  spec.tcp = first.tcp;
  return whole;
}

void assignRoles(RobotSpec& spec, const Robot& arm) {
  const Robot& robot = *spec.robot;
  const bool ownHand = !spec.pads.empty() || isPalm(arm, spec.flangeBody);
  for (int i = 0; i < robot.dof(); ++i) {
    const int body = robot.bodyOf(i);
    if (std::ranges::count(robot.description().wheels, robot.joint(i).name) > 0) {
      spec.wheelJoints.push_back(i);
    } else if (i >= arm.dof() || (ownHand && body != spec.flangeBody && robot.carries(spec.flangeBody, body))) {
      spec.fingerJoints.push_back(i);
    } else {
      spec.armJoints.push_back(i);
    }
  }
}

void setStart(RobotSpec& spec) {
  const Robot& robot = *spec.robot;
  spec.q = robot.home();
  for (const EndEffector& it : spec.effectors) {
    if (const auto hand = Hand::find(*it.handModel, spec.flangeBody, it.tcp, it.fingerJoints, it.padLinks)) {
      hand->pose(0, spec.q);
    } else if (!it.padLinks.empty()) {
      throw InputError((it.tool.pads.empty() ? spec.pads : it.tool.pads)[0].where,
                       "these pads do not close on each other: each needs a collision shape, a joint beyond the "
                       "robot's tip must move one towards another, and a joint that slides needs limits");
    }
  }
  spec.q = withJointValues(spec, spec.q, spec.start);
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    if (spec.q[i] >= joint.lower - 1e-9 && spec.q[i] <= joint.upper + 1e-9) continue;
    throw InputError(
        spec.start.where,
        fmt::format(
            "joint '{}' starts at {:.5g}, outside its range {:.5g} to {:.5g} {}{}", joint.name, spec.q[i], joint.lower,
            joint.upper, joint.slides() ? "m" : "rad",
            !joint.slides() && isSuspectAngle(spec.q[i]) ? "; " + radiansWarning(fmt::format("{:g}", spec.q[i])) : ""));
  }
}

}  // namespace

void resolveRobot(RobotSpec& spec, const Path& folder, Visuals visuals, Warnings& warnings) {
  const Robot arm(withDrive(loadModel(spec.model, spec.args, spec, folder, visuals), spec.drive));
  spec.padLinks = padLinksOf(arm, spec.pads);
  const int flange = !spec.tip.empty()       ? linkNamed(arm, spec.tip)
                     : spec.padLinks.empty() ? defaultFlange(arm)
                                             : lastLinkOn(arm, palmOf(arm, spec.padLinks));
  spec.tcp = spec.tip.empty() ? arm.findLink("tcp").value_or(flange) : flange;
  spec.flangeBody = arm.placement(flange).body;
  std::vector<int> toolRoots;
  RobotDescription whole = withEndEffectors(spec, arm, flange, folder, visuals, toolRoots);
  addIgnoredCollisions(whole, spec, folder, warnings);
  addCollisionPieces(whole, spec.collision, spec.model.where, warnings);
  spec.robot = std::make_shared<const Robot>(std::move(whole));
  spec.toolMass = spec.robot->mass() - arm.mass();
  assignRoles(spec, arm);
  resolvePassiveJoints(spec);
  resolveJoints(spec, folder, warnings);
  resolveLinkFriction(spec);
  assignHands(spec, toolRoots);
  setStart(spec);
  const Warnings& own = spec.robot->description().warnings;
  warnings.insert(warnings.end(), own.begin(), own.end());
}

}  // namespace workcell
