#include "scene_file/resolve_joints.hpp"

#include <fmt/format.h>

#include "formats/drivetrain_file.hpp"
#include "formats/loose_path.hpp"
#include "formats/mimic_limits.hpp"
#include "formats/moveit_limits.hpp"
#include "model/typical_drivetrain.hpp"

namespace workcell {
namespace {

void overrideJoints(const RobotSpec& spec, const JointValues& given, double Joint::*field, Dimension linear,
                    Dimension angular, RobotDescription& description) {
  const Robot& robot = *spec.robot;
  const VecX values = withDriveValues(spec, VecX::Constant(robot.dof(), -1), given, linear, angular);
  for (int i = 0; i < robot.dof(); ++i) {
    if (values[i] >= 0) description.links[robot.linkOf(i)].joint.*field = values[i];
  }
}

RobotDescription withGivenLimits(const RobotSpec& spec, const Path& folder, Warnings& warnings) {
  using enum Dimension;
  RobotDescription description = spec.robot->description();
  if (const Name& given = spec.jointLimits; !given.empty()) {
    const Path file = resolveLoosely(folder, given.text);
    locatingErrors(given.where, [&] { applyMoveItLimits(file, description, warnings); });
  }
  // Makers of grippers leave the limits of their linkages wrong, so only an arm is held to them.
  description = withMimicLimits(Robot(std::move(description)), spec.armJoints);
  for (const std::string& warning : ignoredMimicLimits(Robot(description))) warnings.push_back(warning);
  overrideJoints(spec, spec.limits.speed, &Joint::velocity, Speed, AngularSpeed, description);
  overrideJoints(spec, spec.limits.torque, &Joint::effort, Force, Torque, description);
  for (double Joint::*field : {&Joint::acceleration, &Joint::deceleration})
    overrideJoints(spec, spec.limits.acceleration, field, Acceleration, AngularAcceleration, description);
  return description;
}

RobotDescription withGivenDrivetrain(const RobotSpec& spec, const Robot& robot, const Path& folder,
                                     Warnings& warnings) {
  const Name& given = spec.drivetrain;
  if (given.text == kIdealDrivetrain) return robot.description();
  if (given.text == kTypicalDrivetrain)
    return withTypicalDrivetrain(robot, spec.armJoints, {!spec.limits.torque.empty(), !spec.limits.speed.empty()});
  const Path file = findDrivetrain(given.text, folder);
  const DrivenRobot driven = parseDrivetrain(readText(file), file, robot);
  if (!driven.payload || !spec.hasTool()) return driven.loaded().description();
  warnings.push_back(
      describe(given.where,
               fmt::format("the drive train's payload of {:.3g} kg is left out, as the robot's 'tool' takes its place",
                           driven.payload->inertia.mass)));
  return driven.robot.description();
}

}  // namespace

void resolveJoints(RobotSpec& spec, const Path& folder, Warnings& warnings) {
  using enum Dimension;
  const Robot limited(withGivenLimits(spec, folder, warnings));
  RobotDescription description =
      locatingErrors(spec.drivetrain.where, [&] { return withGivenDrivetrain(spec, limited, folder, warnings); });
  overrideJoints(spec, spec.jointFriction, &Joint::friction, Force, Torque, description);
  overrideJoints(spec, spec.jointDamping, &Joint::damping, Number, Number, description);
  overrideJoints(spec, spec.rotorInertia, &Joint::rotorInertia, Mass, MomentOfInertia, description);
  if (description.drivetrain.empty() && !spec.rotorInertia.empty()) description.drivetrain = "scene";
  spec.robot = std::make_shared<const Robot>(std::move(description));
}

}  // namespace workcell
