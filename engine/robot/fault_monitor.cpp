#include "robot/fault_monitor.hpp"

#include <fmt/format.h>
#include "cell/run_error.hpp"
#include "core/text.hpp"
#include "core/units.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {
namespace {

/// A controller that follows a motion at the limit overshoots it a little.
constexpr double kSpeedTolerance = 1.05;

std::string describeJointValue(const Joint& joint, double value, std::string_view per = "") {
  return joint.slides() ? fmt::format("{:.4g} m{}", value, per) : fmt::format("{:.4g}°{}", value / kDegree, per);
}

}  // namespace

FaultMonitor::FaultMonitor(const Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), drivenJoints_(robot.spec().armJoints) {
  const RobotSpec& spec = robot.spec();
  for (const MountedLoad& load : loadsOn(cell.scene(), spec)) {
    if (!spec.robot->carries(spec.flangeBody, spec.robot->placement(load.link).body)) {
      massOnArm_ += load.inertia.mass;
    } else if (load.inertia.mass > 0) {
      loads_.push_back(load);
    }
  }
  if (robot.base() == nullptr) return;
  for (const WheelLayout::Wheel& wheel : robot.base()->layout().driven()) drivenJoints_.push_back(wheel.coordinate);
}

void FaultMonitor::check() {
  checkLoad(/*lifted=*/false);
  checkRanges();
  checkTracking();
  checkSpeeds();
}

void FaultMonitor::checkTracking() const {
  constexpr double kStiffError = 0.02;        // m: computed torque keeps within microns while all is well
  constexpr double kCompliantError = 0.25;    // m: PID lags, and impedance yields on purpose
  constexpr double kLargestJointError = 0.5;  // rad: a wrist can stray with the TCP on its path
  const RobotSpec& spec = robot_.spec();
  const Servo& servo = robot_.servo;
  const bool stiff = spec.controller.type == ControllerType::ComputedTorque;
  const double limit = spec.controller.maxError.value_or(stiff ? kStiffError : kCompliantError);
  const auto strays = [&](int j) {
    return std::abs(servo.reference().q[j] - robot_.sensors.state().q[j]) > kLargestJointError;
  };
  if (servo.trackingError() <= limit && (spec.controller.maxError || std::ranges::none_of(spec.armJoints, strays)))
    return;
  const std::string saturated = describeSaturation(robot_, spec.armJoints);
  throw RunError(saturated.empty() ? Cause::CannotFollow : Cause::TorqueLimit,
                 fmt::format("'{}' cannot follow its path: the tool is {:.1f} mm and {:.1f}° off{}", robot_.name(),
                             1000 * servo.trackingError(), servo.angleError() / kDegree, saturated));
}

/// The physics stops a joint at its limit, so what shows is a joint that stands there and should be elsewhere.
void FaultMonitor::checkRanges() const {
  constexpr double kAtStop = 1e-6;
  constexpr double kElsewhere = 0.01;  // rad or m
  for (const int j : robot_.spec().armJoints) {
    const Joint& joint = robot_.spec().robot->joint(j);
    const double q = robot_.sensors.state().q[j];
    const double wanted = robot_.servo.reference().q[j];
    const double stop = q < joint.lower + kAtStop ? joint.lower : joint.upper;
    if (q > joint.lower + kAtStop && q < joint.upper - kAtStop) continue;
    // Under its user's own torques a joint has no place to be, but it may rest only on a stop that it began at.
    if (const auto& began = robot_.servo.openedAt(); began && std::abs((*began)[j] - stop) >= kElsewhere) {
      throw RunError(Cause::OutOfReach, fmt::format("'{}' has run joint '{}' against its stop at {}", robot_.name(),
                                                    joint.name, describeJointValue(joint, stop)));
    }
    if (std::abs(wanted - stop) < kElsewhere) continue;
    const bool sent = wanted < joint.lower || wanted > joint.upper;
    const std::string saturated = sent ? "" : describeSaturation(robot_, std::array{j});
    throw RunError(
        sent                ? Cause::OutOfReach
        : saturated.empty() ? Cause::CannotFollow
                            : Cause::TorqueLimit,
        fmt::format("'{}' has run joint '{}' against its stop at {}, where it should be at {}{}", robot_.name(),
                    joint.name, describeJointValue(joint, stop), describeJointValue(joint, wanted), saturated));
  }
}

/// Empty while every speed is within its limit.
std::string FaultMonitor::describeSpeeding() const {
  const RobotSpec& spec = robot_.spec();
  for (const int j : drivenJoints_) {
    const Joint& joint = spec.robot->joint(j);
    const double speed = std::abs(robot_.sensors.state().qd[j]);
    if (speed <= kSpeedTolerance * joint.velocity) continue;
    return fmt::format("joint '{}' moves at {}, and its limit is {}", joint.name,
                       describeJointValue(joint, speed, "/s"), describeJointValue(joint, joint.velocity, "/s"));
  }
  if (!spec.limits.toolSpeed) return {};
  const Vec3& tcp = robot_.tools.inUse().X_WT.p;
  const double speed =
      (cell_.world.velocity(robot_.plant.tip(), tcp) - cell_.world.velocity(robot_.plant.root(), tcp)).head<3>().norm();
  if (speed <= kSpeedTolerance * *spec.limits.toolSpeed) return {};
  return fmt::format("its tool moves at {:.4g} m/s, and 'tool_speed' is {:.4g} m/s", speed, *spec.limits.toolSpeed);
}

void FaultMonitor::checkSpeeds() {
  constexpr double kLongestJolt = 0.02;  // s: a part that lands in the tool kicks a light wrist for less
  const std::string speeding = describeSpeeding();
  speedingTime_ = speeding.empty() ? 0 : speedingTime_ + cell_.step();
  if (speedingTime_ <= kLongestJolt) return;
  // A joint that is too weak to hold its load falls, and that is the cause.
  const std::string saturated = describeSaturation(robot_, drivenJoints_);
  throw RunError(saturated.empty() ? Cause::SpeedLimit : Cause::TorqueLimit,
                 fmt::format("'{}' is too fast: {}{}", robot_.name(), speeding, saturated));
}

/// In kg. Unless it is `lifted`, a held part counts only while nothing else bears it.
double FaultMonitor::load(bool lifted) const {
  double mass = robot_.spec().toolMass;
  for (const MountedLoad& mounted : loads_) mass += mounted.inertia.mass;
  for (const BodyId held : robot_.payload.parts()) {
    const auto bearsHeld = [&](const Contact& contact) {
      return contact.involves(held) && contact.bears(held) && !robot_.plant.carries(contact.other(held));
    };
    if (!cell_.bodies.isClamped(held) && (lifted || std::ranges::none_of(cell_.world.contacts(), bearsHeld)))
      mass += robot_.payload.massOf(held) / static_cast<double>(cell_.bodies.holders(held).size());
  }
  for (const Riders::Rider& rider : robot_.riders.all())
    mass += robot_.payload.contains(rider.carrier) ? 0 : cell_.bodies[rider.part].inertia.mass;
  for (const CellRobot* other : mounted_)
    mass += other->spec().robot->mass() - other->spec().toolMass + other->monitor.massOnArm_ +
            other->monitor.load(/*lifted=*/false);
  return mass;
}

void FaultMonitor::checkLoad(bool lifted) const {
  constexpr double kRounding = 1e-9;
  const RobotSpec& spec = robot_.spec();
  if (std::isinf(spec.ratedPayload())) return;
  const double mass = load(lifted);
  if (mass <= spec.ratedPayload() + kRounding) return;
  std::vector<std::string> names;
  if (spec.hasTool())
    names.push_back(fmt::format("its tool{} of {:.4g} kg", spec.tools.size() > 1 ? "s" : "", spec.toolMass));
  for (const BodyId held : robot_.payload.parts()) names.push_back("'" + cell_.bodies[held].name + "'");
  for (const MountedLoad& mounted : loads_) names.push_back("'" + mounted.name + "'");
  for (const CellRobot* other : mounted_) names.push_back("'" + other->name() + "'");
  if (const auto& riders = robot_.riders.all(); !riders.empty()) {
    names.push_back("'" + cell_.bodies[riders[0].part].name + "'" +
                    (riders.size() > 1 ? fmt::format(" and {} more parts", riders.size() - 1) : ""));
  }
  throw RunError(Cause::Overload, fmt::format("'{}' is rated for a payload of {:g} kg, and carries {:.4g} kg: {}",
                                              robot_.name(), spec.ratedPayload(), mass, join(names)));
}

std::string describeSaturation(const CellRobot& robot, std::span<const int> joints) {
  constexpr double kAtLimit = 1 - 1e-9;
  constexpr double kNotableLoss = 0.1;  // of the limit
  std::string words;
  for (const int j : joints) {
    const Joint& joint = robot.spec().robot->joint(j);
    const double limit = joint.effortAt(robot.sensors.state().qd[j]);
    if (std::abs(robot.plant.articulation().appliedTorque()[j]) < kAtLimit * limit) continue;
    const char* unit = effortUnit(joint.slides());
    words += fmt::format("; joint '{}' is at its limit of {:g} {}", joint.name, limit, unit);
    if (limit < joint.effort) words += " for that speed";
    const Shaft& shaft = robot.spec().robot->shafts()[j];
    const double loss = shaft.friction + shaft.damping * std::abs(robot.sensors.state().qd[j]);
    if (loss > kNotableLoss * joint.effort) words += fmt::format(", and its friction takes {:.4g} {}", loss, unit);
  }
  return words;
}

}  // namespace workcell
