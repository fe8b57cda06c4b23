#include "program/teleop/teleoperator.hpp"

#include <utility>
#include "actions/contact_plan.hpp"
#include "kinematics/forward.hpp"

namespace workcell {
namespace {

// For a turning joint, in rad; a sliding one has half as much, in m.
constexpr double kJogSpeed = 0.5;
constexpr double kJogAcceleration = 1.5;

constexpr double kHaltFactor = 3;
constexpr double kJogStrokeTime = 2;  // s, for a finger to go from open to closed

double jogScale(const Joint& joint) { return joint.slides() ? 0.5 : 1; }

bool isIdle(const PendantKeys& keys) {
  return keys.ahead == 0 && keys.turn == 0 && std::ranges::all_of(keys.joints, [](int way) { return way == 0; });
}

}  // namespace

Teleoperator::Teleoperator(const Cell& cell, CellRobot& robot)
    : cell_(cell),
      robot_(robot),
      recorder_(cell, robot),
      acceleration_(VecX::Constant(robot.spec().robot->dof(), kInfinity)),
      speed_(VecX::Zero(robot.spec().robot->dof())),
      fingerTargets_(robot.sensors.state().q),
      open_(fingerTargets_),
      closed_(fingerTargets_) {
  constexpr double kResting = 1e-3;
  robot.servo.endShift();
  robot.servo.cancelContact(false);
  for (const int j : robot.spec().armJoints) {
    const Joint& joint = robot.spec().robot->joint(j);
    acceleration_[j] = std::min({joint.acceleration, joint.deceleration, kJogAcceleration * jogScale(joint)});
    if (std::abs(robot.sensors.state().qd[j]) > kResting) speed_[j] = robot.sensors.state().qd[j];
  }
  for (const Tool& tool : robot.tools.all()) {
    if (!tool.gripper) continue;
    tool.gripper->poseAt(kInfinity, open_);
    tool.gripper->poseAt(-kInfinity, closed_);
  }
}

void Teleoperator::press(PendantButton button) {
  if (button == PendantButton::Halt) return halt("Halted");
  if (button == PendantButton::Mark) return recorder_.mark();
  if (button == PendantButton::NextTool) return useNextTool();
  if (robot_.gripper() == nullptr) return;
  if (button == PendantButton::Grip) return grip();
  commandTool(false);
  fingersJogged_ = false;
  robot_.gripper()->open(std::nullopt);
}

/// Only once the present one has done what it was told, as its step is written down then.
void Teleoperator::useNextTool() {
  if (toolCommanded_) return;
  robot_.tools.use((robot_.tools.indexInUse() + 1) % robot_.tools.all().size());
  fingersJogged_ = false;
  recorder_.setGripping(robot_.payload.part().has_value());
  recorder_.mark();
}

void Teleoperator::commandTool(bool gripping) {
  toolCommanded_ = true;
  recorder_.setGripping(gripping);
}

void Teleoperator::grip() {
  commandTool(true);
  fingersJogged_ = false;
  robot_.gripper()->close(std::nullopt, robot_.spec().name.where, std::nullopt);
}

void Teleoperator::halt(const std::string& reason) {
  halted_ = true;
  notice_ = reason;
  // Fingers that hold a part go on holding it.
  if (robot_.gripper() == nullptr || robot_.gripper()->isSettled() || robot_.payload.part() ||
      robot_.tools.inUse().spec.fingerJoints.empty())
    return;
  commandTool(false);
  robot_.gripper()->moveFingers(robot_.sensors.state().q);
}

void Teleoperator::bump(const std::string& message) {
  constexpr double kSameContact = 0.3;  // s
  if (cell_.time() <= std::exchange(bumpedAt_, cell_.time()) + kSameContact) return;
  halt("Stopped: " + message);
  if (!speed_.isZero(0)) startRetreat();
}

/// An operator has no plan to name bodies by, and may grasp anything and set it down anywhere.
void Teleoperator::renewPermits() {
  if (std::exchange(bodiesPermitted_, cell_.bodies.count()) == cell_.bodies.count()) return;
  permitted_.emplace(robot_.permits,
                     std::vector<Permit>{{Permit::Side::Tool, allBodies(cell_), Permit::Manner::Grasp},
                                         {Permit::Side::Load, allBodies(cell_), Permit::Manner::SetDown}});
}

void Teleoperator::advance() {
  renewPermits();
  const bool resting = !retreat_ && speed_.isZero(0) && (robot_.base() == nullptr || robot_.base()->isBraked());
  if (halted_ && resting && isIdle(keys_)) halted_ = false;
  if (!halted_ && !isIdle(keys_)) notice_.clear();
  const PendantKeys none;
  const PendantKeys& keys = halted_ ? none : keys_;
  if (robot_.base() != nullptr) driveBase(keys);
  if (!robot_.spec().armJoints.empty()) jogArm(keys);
  if (robot_.gripper() != nullptr) jogFingers(keys);
}

void Teleoperator::driveBase(const PendantKeys& keys) {
  MobileBase& base = *robot_.base();
  const FloorSpeed& top = base.limits().speed;
  base.drive({keys.ahead * keys.speed * top.ahead, keys.turn * keys.speed * top.turn});
  if (const auto& steering = base.limits().steering) base.steer(keys.turn * steering->curvature);
  recorder_.observe(TeachRecorder::Part::Base, keys.ahead != 0 || keys.turn != 0 || !base.isBraked());
}

/// The arm would go on pressing with all its torque if its reference stayed where it is.
void Teleoperator::startRetreat() {
  constexpr double kRetreat = 0.005;
  const double fastest = speed_.lpNorm<Eigen::Infinity>();
  retreat_ = robot_.servo.setpoint();
  for (const int j : robot_.spec().armJoints) {
    const Joint& joint = robot_.spec().robot->joint(j);
    const double back = fastest == 0 ? 0 : kRetreat * jogScale(joint) * speed_[j] / fastest;
    (*retreat_)[j] = std::clamp(robot_.sensors.state().q[j] - back, joint.lower, joint.upper);
  }
  speed_.setZero();
}

void Teleoperator::retreatArm() {
  constexpr double kTimeConstant = 0.05;
  constexpr double kArrived = 1e-6;
  VecX q = robot_.servo.setpoint();
  double farthest = 0;
  for (const int j : robot_.spec().armJoints) {
    const double left = (*retreat_)[j] - q[j];
    q[j] += left * std::min(cell_.step() / kTimeConstant, 1.0);
    farthest = std::max(farthest, std::abs(left));
  }
  robot_.servo.follow(q);
  if (farthest < kArrived) retreat_.reset();
}

/// What these joint speeds must be scaled by to keep to the scene's `tool_speed`.
double Teleoperator::toolSpeedFactor(const VecX& speeds) const {
  const RobotSpec& spec = robot_.spec();
  if (!spec.limits.toolSpeed) return 1;
  const VecX& q = robot_.servo.setpoint();
  const int tcp = robot_.tools.inUse().spec.tcp;
  const Vec3 travel = linkPose(*spec.robot, q + cell_.step() * speeds, tcp).p - linkPose(*spec.robot, q, tcp).p;
  return std::min(1.0, *spec.limits.toolSpeed * cell_.step() / travel.norm());
}

void Teleoperator::jogArm(const PendantKeys& keys) {
  // An arm that is pressed into something, or lacks torque, stops and gives way before its run would fail.
  constexpr double kBlocked = 0.003;
  if (!retreat_ && robot_.spec().controller.type == ControllerType::ComputedTorque &&
      robot_.servo.trackingError() > kBlocked) {
    if (!halted_) halt("Stopped: the arm cannot follow");
    startRetreat();
  }
  if (retreat_) return retreatArm();

  VecX asked = VecX::Zero(speed_.size());
  for (const int j : robot_.spec().armJoints) {
    const Joint& joint = robot_.spec().robot->joint(j);
    asked[j] = keys.joint(j) * keys.speed * std::min(kJogSpeed * jogScale(joint), joint.velocity);
  }
  asked *= toolSpeedFactor(asked);

  const double step = cell_.step();
  VecX q = robot_.servo.setpoint();
  for (const int j : robot_.spec().armJoints) {
    const Joint& joint = robot_.spec().robot->joint(j);
    const auto stoppable = [&](double room) { return std::sqrt(acceleration_[j] * std::max(room, 0.0)); };
    const double wanted = std::clamp(asked[j], -stoppable(q[j] - joint.lower), stoppable(joint.upper - q[j]));
    const double change = step * acceleration_[j] * (halted_ ? kHaltFactor : 1);
    speed_[j] = std::clamp(wanted, speed_[j] - change, speed_[j] + change);
    q[j] = std::clamp(q[j] + step * speed_[j], joint.lower, joint.upper);
  }
  robot_.servo.follow(q);
  recorder_.observe(TeachRecorder::Part::Arm, !speed_.isZero(0));
}

void Teleoperator::jogFingers(const PendantKeys& keys) {
  Gripper& gripper = *robot_.gripper();
  const std::vector<int>& fingers = robot_.tools.inUse().spec.fingerJoints;
  const bool opens = std::ranges::any_of(fingers, [&](int j) { return keys.joint(j) < 0; });
  const bool closes = std::ranges::any_of(fingers, [&](int j) { return keys.joint(j) > 0; });
  if (closes && !opens && !recorder_.isGripping() && gripper.isSqueezing()) {
    grip();
  } else if (opens || (closes && !recorder_.isGripping())) {
    if (!std::exchange(fingersJogged_, true)) fingerTargets_ = robot_.sensors.state().q;
    for (const int j : fingers) {
      const double change = keys.joint(j) * keys.speed * (closed_[j] - open_[j]) * cell_.step() / kJogStrokeTime;
      fingerTargets_[j] =
          std::clamp(fingerTargets_[j] + change, std::min(open_[j], closed_[j]), std::max(open_[j], closed_[j]));
    }
    commandTool(false);
    gripper.moveFingers(fingerTargets_);
  }
  recorder_.observe(TeachRecorder::Part::Tool, toolCommanded_ && !gripper.isSettled());
  toolCommanded_ = toolCommanded_ && !gripper.isSettled();
}

}  // namespace workcell
