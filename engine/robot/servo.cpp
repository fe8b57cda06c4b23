#include "robot/servo.hpp"

#include "control/computed_torque.hpp"
#include "control/impedance.hpp"
#include "control/pid.hpp"
#include "kinematics/forward.hpp"

namespace workcell {
namespace {

// In rad/s at the step that they were tuned for. PID ignores how the joints couple, and so has less margin.
constexpr double kComputedTorqueBandwidth = 100;
constexpr double kPidBandwidth = 40;

JointGains jointGainsOf(const RobotSpec& spec) {
  using enum Dimension;
  const VecX none = VecX::Constant(spec.q.size(), NAN);
  return {withJointValues(spec, none, spec.controller.kp, Stiffness, AngularStiffness),
          withJointValues(spec, none, spec.controller.ki, Number, Number),
          withJointValues(spec, none, spec.controller.kd, Number, Number)};
}

std::unique_ptr<Controller> makeController(const RobotSpec& spec, const Robot& robot, double step) {
  const ControllerSpec& given = spec.controller;
  const ArmModel model{std::make_shared<const Robot>(withMassesScaled(robot, 1 + given.modelError)), spec.armJoints,
                       spec.tcp, given.knowsFriction, step};
  if (given.type == ControllerType::Impedance) {
    Vec6 stiffness;
    for (size_t i = 0; i < 3; ++i) {
      stiffness.data()[i] = given.stiffness[i % given.stiffness.size()];
      stiffness.data()[3 + i] = given.angularStiffness[i % given.angularStiffness.size()];
    }
    return std::make_unique<Impedance>(model, stiffness, given.dampingRatio);
  }
  const bool pid = given.type == ControllerType::Pid;
  const double bandwidth =
      given.bandwidth.value_or(bandwidthForStep(pid ? kPidBandwidth : kComputedTorqueBandwidth, step));
  const Gains gains{bandwidth, given.dampingRatio, given.integral};
  if (pid) return std::make_unique<Pid>(model, gains, given.gravityCompensation, spec.q, jointGainsOf(spec));
  return std::make_unique<ComputedTorque>(model, gains);
}

}  // namespace

Servo::Servo(const RobotSpec& spec, const Robot& model, const Plant& plant, const Sensors& sensors, double step)
    : spec_(spec),
      plant_(plant),
      sensors_(sensors),
      step_(step),
      controller_(makeController(spec, model, step)),
      reference_{spec.q, VecX::Zero(spec.q.size()), VecX::Zero(spec.q.size())},
      setpoint_(spec.q),
      shifted_(spec.q),
      torque_(VecX::Zero(spec.q.size())),
      toolShift_(*spec.robot, spec.tcp) {}

void Servo::endShift() {
  if (shift_) setpoint_ = reference_.q;
  shift_.reset();
  toolShift_.reset();
}

void Servo::setPayload(const Inertia& payload) {
  if (spec_.controller.knowsPayload && !spec_.armJoints.empty()) controller_->setPayload(payload, sensors_.state().q);
}

void Servo::commandTorque(const VecX& tau) {
  if (!openedAt_) {
    endShift();
    cancelContact(false);
    moveReferenceToArm();
    openedAt_ = setpoint_;
  }
  commanded_ = tau;
}

void Servo::closeLoop() {
  if (openedAt_) controller_->restart(sensors_.state());
  openedAt_.reset();
}

void Servo::moveReferenceToArm() {
  reference_.q = setpoint_ = shifted_ = sensors_.state().q;
  for (const int j : spec_.armJoints) reference_.qd[j] = sensors_.state().qd[j];
  reference_.qdd.setZero();
  trackingError_ = angleError_ = 0;
}

void Servo::advanceReference() {
  if (spec_.armJoints.empty()) return;
  if (openedAt_) return moveReferenceToArm();
  reference_.qd += step_ * reference_.qdd;
  reference_.q = sensors_.state().q;
  for (const int j : spec_.armJoints) reference_.q[j] = setpoint_[j];
  setpoint_ = reference_.q;
  for (const int j : spec_.armJoints) reference_.q[j] = shifted_[j];

  const Pose wanted = plant_.rootPose() * linkPose(*spec_.robot, reference_.q, spec_.tcp);
  trackingError_ = (wanted.p - sensors_.tcpPose().p).norm();
  angleError_ = angleBetween(wanted.R, sensors_.tcpPose().R);
}

void Servo::applyTorque() {
  if (spec_.armJoints.empty()) return;
  if (openedAt_) {
    for (const int j : spec_.armJoints) {
      const double limit = spec_.robot->joint(j).effortAt(sensors_.state().qd[j]);
      torque_[j] = std::clamp(commanded_[j], -limit, limit);
    }
  } else {
    shifted_ = shift_ ? toolShift_.apply(setpoint_, *shift_) : setpoint_;
    for (const int j : spec_.armJoints) {
      reference_.qdd[j] = ((shifted_[j] - reference_.q[j]) / step_ - reference_.qd[j]) / step_;
    }
    controller_->computeTorque(sensors_.state(), reference_, torque_);
  }
  for (const int j : spec_.armJoints) plant_.articulation().setTorque(j, torque_[j]);
}

}  // namespace workcell
