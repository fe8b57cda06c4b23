#include "simulation/drive_statistics.hpp"

#include <fmt/format.h>

#include <utility>

#include "dynamics/drivetrain_dynamics.hpp"

namespace workcell {
namespace {

std::vector<Vec2> torqueEnvelope(const Joint& joint) {
  if (std::isinf(joint.effort) || std::isinf(joint.velocity)) return {};
  std::vector<Vec2> points{{0, joint.effortAt(0)}};
  const auto addCorner = [&](double speed) {
    if (speed > points.back().x() && speed <= joint.velocity) points.emplace_back(speed, joint.effortAt(speed));
  };
  const std::vector<Vec2>& curve = joint.motor.torqueCurve;
  for (size_t i = 0; i < curve.size(); ++i) {
    if (i > 0 && curve[i - 1].y() > joint.effort && curve[i].y() < joint.effort) {
      const double fraction = (curve[i - 1].y() - joint.effort) / (curve[i - 1].y() - curve[i].y());
      addCorner(std::lerp(curve[i - 1].x(), curve[i].x(), fraction));
    }
    addCorner(curve[i].x());
  }
  addCorner(joint.velocity);
  return points;
}

}  // namespace

DriveStatistics::DriveStatistics(Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), mechanics_(cell, robot), weighed_(robot.payload.loadedModel()) {
  const Robot& model = *robot.spec().robot;
  const std::string& drivetrain = model.description().drivetrain;
  sums_ = {.robot = robot.name(), .drivetrain = drivetrain.empty() ? kIdealDrivetrain : drivetrain};
  for (const int j : robot.spec().armJoints) {
    const Joint& joint = model.joint(j);
    sums_.joints.push_back({.name = joint.name,
                            .torqueCurve = torqueEnvelope(joint),
                            .curveUse = std::isfinite(joint.effort) ? 0 : NAN,
                            .ratedTorque = joint.motor.ratedTorque});
    if (joint.motor.gearRatio) sums_.joints.back().motor = MotorLoad{*joint.motor.gearRatio};
  }
  if (mechanics_.hasFoot()) sums_.foot.emplace();
  squares_ = speeds_ = torques_ = VecX::Zero(model.dof());
  sums_.energy.stored = -energyOf(weighed_);
}

double DriveStatistics::energyOf(const Robot& model) const {
  return mechanics_.kineticEnergy(model) + mechanics_.potentialEnergy(model);
}

void DriveStatistics::observe() {
  EnergyBalance& energy = sums_.energy;
  for (double EnergyBalance::*part : {&EnergyBalance::drawn, &EnergyBalance::gearLoss, &EnergyBalance::braking,
                                      &EnergyBalance::friction, &EnergyBalance::contact})
    energy.*part += std::exchange(coming_.*part, 0);

  // A part brings energy with it as it is gripped, and takes that away when it is let go.
  const Robot& loaded = robot_.payload.loadedModel();
  const int tool = loaded.placement(robot_.spec().tcp).body;
  if (loaded.bodies()[tool].firstMoment != weighed_.bodies()[tool].firstMoment) {
    energy.stored += energyOf(weighed_) - energyOf(loaded);
    weighed_ = loaded;
  }
  observeMotors();
  observeFoot();
  ++steps_;
}

/// Work is torque times the mean of the speeds at the step's two ends, as that is what changes the kinetic energy.
void DriveStatistics::observeMotors() {
  constexpr double kHoldingSpeed = 1e-4;  // rad/s or m/s: a gear that stands loses nothing
  const Robot& model = *robot_.spec().robot;
  const Articulation& plant = robot_.plant.articulation();
  const ArmState& state = robot_.sensors.state();
  const std::vector<int>& joints = robot_.spec().armJoints;
  const double step = cell_.step();
  torques_ = plant.appliedTorque();
  for (const std::vector<int>* moving : {&joints, &robot_.spec().passiveJoints}) {
    for (const int j : *moving) {
      speeds_[j] = state.qd[j] + step * plant.acceleration(j) / 2;
      coming_.friction += step * speeds_[j] * plant.frictionTorque()[j];
      coming_.contact -= step * speeds_[j] * state.contactTorque[j];
    }
  }
  for (size_t i = 0; i < joints.size(); ++i) {
    const int j = joints[i];
    squares_[j] += square(torques_[j]);
    const double available = model.joint(j).effortAt(state.qd[j]);
    double& use = sums_.joints[i].curveUse;
    if (std::abs(torques_[j]) > use * available) use = std::abs(torques_[j]) / available;
  }
  decouple(model, speeds_, torques_);
  for (size_t i = 0; i < joints.size(); ++i) {
    const int j = joints[i];
    JointSizing& joint = sums_.joints[i];
    const double output = torques_[j] * speeds_[j];
    // A gear loses in the direction in which the power flows.
    const double efficiency = std::abs(speeds_[j]) < kHoldingSpeed ? 1 : model.joint(j).motor.efficiency;
    const double factor = output > 0 ? 1 / efficiency : efficiency;
    const double power = factor * output;
    joint.peakPower = std::max(joint.peakPower, power);
    joint.energy += step * std::max(power, 0.0);
    (power > 0 ? coming_.drawn : coming_.braking) += step * std::abs(power);
    coming_.gearLoss += step * (power - output);
    if (!joint.motor) continue;
    MotorLoad& motor = *joint.motor;
    const double torque = std::abs(factor * torques_[j]) / motor.gearRatio;
    motor.peakSpeed = std::max(motor.peakSpeed, std::abs(speeds_[j]) * motor.gearRatio);
    motor.peakTorque = std::max(motor.peakTorque, torque);
    motor.rmsTorque += square(torque);
  }
}

void DriveStatistics::observeFoot() {
  constexpr double kFootPeriod = 0.005;  // s; it costs a pass of inverse dynamics, and changes slowly
  if (!sums_.foot || steps_ % std::max(std::llround(kFootPeriod / cell_.step()), 1LL) != 0) return;
  const Vec6 wrench = mechanics_.footWrench();
  FootLoad& foot = *sums_.foot;
  foot.horizontalForce = std::max(foot.horizontalForce, wrench.head<2>().norm());
  foot.verticalForce = std::max(foot.verticalForce, std::abs(wrench[2]));
  foot.tiltingMoment = std::max(foot.tiltingMoment, wrench.segment<2>(3).norm());
  foot.turningMoment = std::max(foot.turningMoment, std::abs(wrench[5]));
}

void DriveStatistics::warnOfOverheating() const {
  for (const int j : robot_.spec().armJoints) {
    const Joint& joint = robot_.spec().robot->joint(j);
    const double rms = std::sqrt(squares_[j] / static_cast<double>(std::max<int64_t>(steps_, 1)));
    if (rms <= joint.motor.ratedTorque) continue;
    cell_.warn(robot_.spec().name.where,
               fmt::format("joint '{}' of '{}' needs {:.4g} {} RMS and is rated for {:.4g}, so its motor would "
                           "overheat if this cycle ran without a pause",
                           joint.name, robot_.name(), rms, effortUnit(joint.slides()), joint.motor.ratedTorque));
  }
}

RobotSizing DriveStatistics::sizing() const {
  RobotSizing sizing = sums_;
  sizing.energy.stored += energyOf(weighed_);
  for (JointSizing& joint : sizing.joints) {
    if (!joint.motor) continue;
    joint.motor->rmsTorque = std::sqrt(joint.motor->rmsTorque / static_cast<double>(std::max<int64_t>(steps_, 1)));
  }
  return sizing;
}

}  // namespace workcell
