#include "scene_file/resolve_drive.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/estimates.hpp"
#include "kinematics/wheels.hpp"

namespace workcell {
namespace {

using JointNames = std::vector<std::string>;

bool lists(const JointNames& names, const std::string& joint) { return std::ranges::count(names, joint) > 0; }

void enlist(JointNames& names, const std::string& joint) {
  if (!lists(names, joint)) names.push_back(joint);
}

/// Of a mimic joint, its leader's.
const std::string& drivingJointName(const Robot& robot, int body) {
  return robot.joint(robot.bodies()[body].coordinate).name;
}

JointNames jointsMatching(const Robot& robot, const std::vector<Name>& patterns) {
  const JointNames joints = robot.jointNames();
  JointNames found;
  for (const Name& pattern : patterns) {
    const auto matches = [&](const std::string& joint) { return matchesGlob(pattern.text, joint); };
    if (std::ranges::none_of(joints, matches)) {
      throw InputError(pattern.where, fmt::format("the model has no movable joint '{}'{}", pattern.text,
                                                  suggestion(pattern.text, joints)));
    }
    std::ranges::copy_if(joints, std::back_inserter(found), matches);
  }
  return found;
}

/// Files give a wheel next to no friction to make a caster of it, or because a plugin moves the base.
bool isSlippery(const Robot& robot, const RollingBody& wheel) {
  constexpr double kLeastGrip = 0.05;
  const auto slips = [](const Geometry& shape) { return shape.friction && *shape.friction < kLeastGrip; };
  return std::ranges::all_of(robot.collisions(wheel.body), slips);
}

/// A wheel with no partner on its axle's line only carries weight.
bool isLoneWheel(const RollingBody& wheel, const std::vector<RollingBody>& wheels) {
  const Vec3 ahead = wheel.axle.cross(Vec3::UnitZ());
  return wheel.feet.size() == 1 && std::ranges::none_of(wheels, [&](const RollingBody& other) {
           return other.body != wheel.body && std::abs(ahead.dot(other.feet[0] - wheel.feet[0])) < wheel.radius;
         });
}

/// A pivot that is listed already has its role.
void findSteering(RobotDescription& model, const Robot& robot, const std::vector<RollingBody>& wheels, DriveType type) {
  for (const RollingBody& wheel : wheels) {
    if (!wheel.pivot || lists(model.wheels, drivingJointName(robot, *wheel.pivot))) continue;
    if (!wheel.swivels || type == DriveType::Steered) enlist(model.steering, drivingJointName(robot, *wheel.pivot));
  }
  for (const std::string& joint : model.steering) enlist(model.wheels, joint);
}

/// Lists the wheels that are not listed yet. They get motors only if none has been given one.
void addFoundWheels(RobotDescription& model, const Robot& robot, const std::vector<RollingBody>& wheels, bool motors) {
  const bool anyGrips =
      !std::ranges::all_of(wheels, [&](const RollingBody& it) { return it.pivot || isSlippery(robot, it); });
  for (const RollingBody& wheel : wheels) {
    const std::string& joint = drivingJointName(robot, wheel.body);
    if (lists(model.wheels, joint)) continue;
    model.wheels.push_back(joint);
    if (!motors || wheel.pivot || isLoneWheel(wheel, wheels) || (anyGrips && isSlippery(robot, wheel)))
      model.casters.push_back(joint);
    if (!wheel.pivot || lists(model.steering, drivingJointName(robot, *wheel.pivot))) continue;
    for (int body = *wheel.pivot; body < robot.bodyCount(); ++body) {
      if (robot.carries(*wheel.pivot, body)) enlist(model.wheels, drivingJointName(robot, body));
    }
  }
}

void giveDrivenWheelsGrip(RobotDescription& model, const Robot& robot, const std::vector<RollingBody>& wheels) {
  JointNames slippery;
  for (const RollingBody& wheel : wheels) {
    const std::string& joint = drivingJointName(robot, wheel.body);
    if (wheel.pivot || !lists(model.wheels, joint) || lists(model.casters, joint) || !isSlippery(robot, wheel))
      continue;
    slippery.push_back(joint);
    for (int link = 0; link < std::ssize(model.links); ++link) {
      if (robot.placement(link).body != wheel.body) continue;
      for (Geometry& shape : model.links[link].collisions) shape.friction.reset();
    }
  }
  if (slippery.empty()) return;
  model.warnings.push_back(
      describe({model.file},
               join(slippery) + ": a driven wheel needs friction, so its <mu1> is ignored; 'link_friction' sets one"));
}

void assignBaseJoints(RobotDescription& model, const Robot& robot, const DriveSpec& drive) {
  const bool named = !model.wheels.empty() || !drive.wheels.empty();
  const bool mayBeSteered = drive.type == DriveType::Auto ? !model.mecanum : drive.type == DriveType::Steered;
  if (drive.type != DriveType::Auto) model.mecanum = drive.type == DriveType::Mecanum;
  if (!mayBeSteered || !drive.steering.empty()) model.steering = jointsMatching(robot, drive.steering);
  for (const std::string& joint : jointsMatching(robot, drive.wheels)) {
    enlist(model.wheels, joint);
    std::erase(model.casters, joint);
  }
  for (const std::string& joint : jointsMatching(robot, drive.casters)) enlist(model.casters, joint);
  for (const JointNames* role : {&model.casters, &model.steering}) {
    for (const std::string& joint : *role) enlist(model.wheels, joint);
  }
  const std::vector<RollingBody> found = findWheels(robot);
  if (mayBeSteered && model.steering.empty()) findSteering(model, robot, found, drive.type);
  if (!named || !model.steering.empty()) addFoundWheels(model, robot, found, /*motors=*/!named);
  giveDrivenWheelsGrip(model, robot, found);
  if (!named && found.empty()) {
    throw InputError(drive.where,
                     "found no wheels: round links side by side that turn without end about level axles, and that the "
                     "robot stands on; name their joints in 'wheels'");
  }
  if (drive.type == DriveType::Steered && model.steering.empty())
    throw InputError(drive.where, "found no wheel that hangs from an upright joint; name the joints in 'steering'");
}

}  // namespace

bool hasWheels(const RobotDescription& model) { return !model.wheels.empty() || !findWheels(Robot(model)).empty(); }

RobotDescription withDrive(RobotDescription model, const DriveSpec& drive) {
  if (drive.where.line == 0 && drive.where.file.empty()) return model;
  const Robot robot(model);
  assignBaseJoints(model, robot, drive);
  if (robot.bodies()[0].inertia.tensor.isZero(0)) completeInertias(model);  // a root that is not bolted needs one
  if (drive.lidar) {
    const Name& link = drive.lidar->link;
    locatingErrors(link.where.file.empty() ? drive.where : link.where, [&] { return robot.link(link.text); });
  }
  for (Link& link : model.links) {
    if (drive.torque && lists(model.wheels, link.joint.name) && !lists(model.steering, link.joint.name))
      link.joint.effort = *drive.torque;
  }
  return model;
}

}  // namespace workcell
