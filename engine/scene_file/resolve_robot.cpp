#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/collision_pieces.hpp"
#include "formats/robot_file.hpp"
#include "formats/suspect_values.hpp"
#include "kinematics/fingers.hpp"
#include "kinematics/flange.hpp"
#include "scene_file/resolve.hpp"
#include "scene_file/resolve_drive.hpp"
#include "scene_file/resolve_friction.hpp"
#include "scene_file/resolve_hand.hpp"
#include "scene_file/resolve_ignored.hpp"

namespace workcell {
namespace {

RobotDescription loadModel(const Name& model, const std::map<std::string, std::string>& args, const RobotSpec& spec,
                           const Path& folder) {
  LoadOptions options{.args = args};
  for (const Name& path : spec.packagePath) options.packagePaths.push_back(folder / path.text);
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

/// A tool with a link named `cup` is a vacuum gripper. Returns the cup's diameter, or 0.
double sizeCup(RobotDescription& tool, const ToolSpec& given) {
  const auto cup = std::ranges::find(tool.links, "cup", &Link::name);
  if (cup == tool.links.end() || cup->collisions.empty()) {
    if (!given.diameter && !given.pressure) return 0;
    throw InputError(given.model.where,
                     "'diameter' and 'pressure' are for a vacuum tool, which has a link named 'cup'");
  }
  const double own = bounds(cup->collisions).sizes().x();
  const double diameter = given.diameter.value_or(own);
  for (Geometries* shapes : {&cup->visuals, &cup->collisions}) {
    for (Geometry& geometry : *shapes) geometry = stretched(geometry, {diameter / own, diameter / own, 1});
  }
  return diameter;
}

RobotDescription mountTool(RobotSpec& spec, const Robot& arm, int flange, const Path& folder) {
  const ToolSpec& given = *spec.tool;
  RobotDescription model = loadModel(given.model, given.args, spec, folder);
  spec.cupDiameter = sizeCup(model, given);
  const Robot tool(withCentrePoint(Robot(std::move(model)), given.pads));
  const auto first = static_cast<int>(arm.links().size());
  spec.tcp = first + (given.tcp.empty() ? tool.link("tcp") : linkNamed(tool, given.tcp));
  for (const int pad : padLinksOf(tool, given.pads)) spec.padLinks.push_back(first + pad);
  RobotDescription whole = withTool(arm.description(), flange, tool.description());
  whole.links[first].joint.origin = poseFromXyzRpy(given.xyz, given.rpy);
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

void overrideJoints(RobotSpec& spec) {
  using enum Dimension;
  const Robot& robot = *spec.robot;
  RobotDescription description = robot.description();
  const auto apply = [&](const JointValues& given, double Joint::*field, Dimension linear, Dimension angular) {
    const VecX values = withDriveValues(spec, VecX::Constant(robot.dof(), -1), given, linear, angular);
    for (int i = 0; i < robot.dof(); ++i) {
      if (values[i] >= 0) description.links[robot.bodies()[robot.bodyOf(i)].link].joint.*field = values[i];
    }
  };
  apply(spec.limits.speed, &Joint::velocity, Speed, AngularSpeed);
  apply(spec.limits.torque, &Joint::effort, Force, Torque);
  apply(spec.jointFriction, &Joint::friction, Force, Torque);
  apply(spec.jointDamping, &Joint::damping, Number, Number);
  spec.robot = std::make_shared<const Robot>(std::move(description));
}

void setStart(RobotSpec& spec) {
  const Robot& robot = *spec.robot;
  spec.q = robot.home();
  if (const auto hand = Hand::find(robot, spec.flangeBody, spec.tcp, spec.fingerJoints, spec.padLinks)) {
    hand->pose(0, spec.q);
  } else if (!spec.padLinks.empty()) {
    throw InputError((spec.pads.empty() ? spec.tool->pads : spec.pads)[0].where,
                     "these pads do not close on each other: each needs a collision shape, a joint beyond the "
                     "robot's tip must move one towards another, and a joint that slides needs limits");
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

void resolveRobot(RobotSpec& spec, const Path& folder, Warnings& warnings) {
  const Robot arm(withDrive(loadModel(spec.model, spec.args, spec, folder), spec.drive));
  spec.padLinks = padLinksOf(arm, spec.pads);
  const int flange = !spec.tip.empty()       ? linkNamed(arm, spec.tip)
                     : spec.padLinks.empty() ? defaultFlange(arm)
                                             : lastLinkOn(arm, palmOf(arm, spec.padLinks));
  spec.tcp = spec.tip.empty() ? arm.findLink("tcp").value_or(flange) : flange;
  spec.flangeBody = arm.placement(flange).body;
  RobotDescription whole = spec.tool ? mountTool(spec, arm, flange, folder) : withOwnCentrePoint(arm, spec);
  addIgnoredCollisions(whole, spec, folder, warnings);
  addCollisionPieces(whole, spec.collision, spec.model.where, warnings);
  spec.robot = std::make_shared<const Robot>(std::move(whole));
  spec.toolMass = spec.robot->mass() - arm.mass();
  assignRoles(spec, arm);
  overrideJoints(spec);
  resolveLinkFriction(spec);
  setStart(spec);
  const Warnings& own = spec.robot->description().warnings;
  warnings.insert(warnings.end(), own.begin(), own.end());
}

}  // namespace workcell
