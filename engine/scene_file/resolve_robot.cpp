#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/collision_pieces.hpp"
#include "formats/robot_file.hpp"
#include "formats/suspect_values.hpp"
#include "kinematics/fingers.hpp"
#include "scene_file/resolve.hpp"
#include "scene_file/resolve_drive.hpp"
#include "scene_file/resolve_friction.hpp"

namespace workcell {
namespace {

RobotDescription loadModel(const Name& model, const RobotSpec& spec, const Path& folder) {
  LoadOptions options{.args = spec.args};
  for (const Name& path : spec.packagePath) options.packagePaths.push_back(folder / path.text);
  return locatingErrors(model.where,
                        [&] { return loadRobot(findBuiltinOrFile(Builtin::Robot, model.text, folder), options); });
}

int linkNamed(const Robot& robot, const Name& name) {
  return locatingErrors(name.where, [&] { return robot.link(name.text); });
}

/// Two short branches that slide, or that move as one, are the fingers of a hand.
bool isHand(const Robot& robot, int body) {
  std::vector<int> coordinates;
  int branches = 0;
  bool allSlide = true;
  for (int i = body + 1; i < robot.bodyCount(); ++i) {
    if (!robot.carries(body, i)) continue;
    const Body& finger = robot.bodies()[i];
    branches += finger.parent == body ? 1 : 0;
    allSlide = allSlide && finger.slides;
    if (std::ranges::count(coordinates, finger.coordinate) == 0) coordinates.push_back(finger.coordinate);
  }
  return branches >= 2 && (coordinates.size() == 1 || (coordinates.size() == 2 && (allSlide || body > 0)));
}

/// The robot's default tip, unless that is on a finger or a wheel.
int defaultFlange(const Robot& robot) {
  const int tip = robot.defaultTip();
  if (robot.links()[tip].name == "tool0") return tip;
  const std::vector<std::string>& wheels = robot.description().wheels;
  for (int body = robot.placement(tip).body; body >= 0; body = robot.bodies()[body].parent) {
    if (body > 0 && std::ranges::count(wheels, robot.jointOfBody(body).name) > 0) return 0;
    if (!isHand(robot, body)) continue;
    int last = 0;
    for (int link = 0; link < std::ssize(robot.links()); ++link)
      last = robot.placement(link).body == body ? link : last;
    return last;
  }
  return tip;
}

/// The tool with a link named `tcp` if it had none: between the pads, else at its far end.
RobotDescription withCentrePoint(const Robot& tool) {
  RobotDescription description = tool.description();
  if (tool.findLink("tcp")) return description;
  std::vector<int> joints(tool.dof());
  for (int i = 0; i < tool.dof(); ++i) joints[i] = i;
  Pose X_BT;
  if (const auto fingers = Fingers::find(tool, 0, 0, joints)) {
    const Fingers::Jaw jaw = fingers->jaw(0.5);
    X_BT = Pose{fingers->axes()} * translation(jaw.tip - Vec3(0, 0, jaw.padLength / 3));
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
  RobotDescription model = loadModel(given.model, spec, folder);
  spec.cupDiameter = sizeCup(model, given);
  const Robot tool(withCentrePoint(Robot(std::move(model))));
  const auto first = static_cast<int>(arm.links().size());
  spec.tcp = first + (given.tcp.empty() ? tool.link("tcp") : linkNamed(tool, given.tcp));
  RobotDescription whole = withTool(arm.description(), flange, tool.description());
  whole.links[first].joint.origin = poseFromXyzRpy(given.xyz, given.rpy);
  return whole;
}

void assignRoles(RobotSpec& spec, const Robot& arm) {
  const Robot& robot = *spec.robot;
  const bool ownHand = isHand(arm, spec.flangeBody);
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
  if (const auto fingers = Fingers::find(robot, spec.flangeBody, spec.tcp, spec.fingerJoints)) fingers->pose(0, spec.q);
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
  const Robot arm(withDrive(loadModel(spec.model, spec, folder), spec.drive));
  const int flange = spec.tip.empty() ? defaultFlange(arm) : linkNamed(arm, spec.tip);
  spec.tcp = spec.tip.empty() ? arm.findLink("tcp").value_or(flange) : flange;
  spec.flangeBody = arm.placement(flange).body;
  RobotDescription whole = spec.tool ? mountTool(spec, arm, flange, folder) : arm.description();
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
