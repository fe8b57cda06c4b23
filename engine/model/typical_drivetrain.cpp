#include "model/typical_drivetrain.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/units.hpp"

namespace workcell {
namespace {

/// As 10, 300 and 1000 are.
bool hasOneDigit(double value) {
  const double leading = value / std::pow(10, std::floor(std::log10(value)));
  return value >= 10 && std::abs(leading - std::round(leading)) < 1e-9;
}

/// The torque that all the moving mass would need at the arm's full length; for a slide, its weight.
double heaviestOwnLoad(const Robot& robot, bool slides) {
  double mass = 0;
  double length = 0;
  for (const Body& body : std::span(robot.bodies()).subspan(1)) {
    mass += body.inertia.mass;
    length += body.X_PB.p.norm() + body.inertia.com.norm();
  }
  constexpr double kLeastLength = 0.5;  // m: a turntable has none of its own
  return mass * kGravity * (slides ? 1 : std::max(length, kLeastLength));
}

/// Empty if the limits may be those of real motors.
std::string whyPlaceholders(const Robot& robot, std::span<const int> joints, StatedLimits stated) {
  constexpr double kMostOversize = 100;
  constexpr double kFastestJoint = 50;  // rad/s or m/s; the last axis of a SCARA reaches 45
  for (const int j : joints) {
    const Joint& joint = robot.joint(j);
    if (std::isinf(joint.effort) || std::isinf(joint.velocity))
      return fmt::format("joint '{}' has no {} limit", joint.name, std::isinf(joint.effort) ? "torque" : "speed");
    if (!stated.speed && joint.velocity >= kFastestJoint) {
      return fmt::format("the speed limit of joint '{}', {:g} {}/s, looks like a placeholder", joint.name,
                         joint.velocity, joint.slides() ? "m" : "rad");
    }
    if (stated.torque) continue;
    const auto isSame = [&](int other) { return robot.joint(other).effort == joint.effort; };
    const bool everywhere = joints.size() >= (joint.effort >= 1000 ? 2 : 3) && std::ranges::all_of(joints, isSame);
    const std::string limit = fmt::format("{:g} {}", joint.effort, effortUnit(joint.slides()));
    if (everywhere && hasOneDigit(joint.effort))
      return fmt::format("a torque limit of {} on every joint looks like a placeholder", limit);
    if (joint.effort > kMostOversize * heaviestOwnLoad(robot, joint.slides()))
      return fmt::format("the torque limit of joint '{}', {}, looks like a placeholder", joint.name, limit);
  }
  return {};
}

}  // namespace

RobotDescription withTypicalDrivetrain(const Robot& robot, std::span<const int> joints, StatedLimits stated) {
  // Fitted to the logs of a UR10e, a Stäubli TX40 and a Kinova Gen3.
  constexpr double kFriction = 0.063;  // of the torque limit
  constexpr double kDamping = 0.22;    // of the torque limit, at the speed limit
  constexpr double kSpinUp = 0.013;    // s in which the torque limit brings the rotor alone to the speed limit
  if (const std::string why = whyPlaceholders(robot, joints, stated); !why.empty()) {
    throw InputError(
        fmt::format("a typical drive train is estimated from the joints' limits, but {}; give the real 'torque' and "
                    "'speed' in the robot's 'limits' or its model, or use a drive-train file",
                    why));
  }
  RobotDescription description = robot.description();
  for (const int j : joints) {
    Joint& joint = description.links[robot.linkOf(j)].joint;
    joint.friction = kFriction * joint.effort;
    joint.damping = kDamping * joint.effort / joint.velocity;
    joint.rotorInertia = kSpinUp * joint.effort / joint.velocity;
  }
  std::string& estimates = description.estimates;
  if (description.estimated && estimates.empty()) estimates = "some inertias or limits";
  estimates += (estimates.empty() ? "" : "; ") + std::string("a typical drive train's friction and rotors");
  description.estimated = true;
  description.drivetrain = kTypicalDrivetrain;
  return description;
}

}  // namespace workcell
