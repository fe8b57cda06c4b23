#include "control/controller.hpp"

namespace workcell {

double bandwidthForStep(double tuned, double step) {
  constexpr double kTunedStep = 0.001;  // s
  return tuned * std::min(1.0, kTunedStep / step);
}

double driveTrainTorque(const ArmModel& model, const Reference& reference, int coordinate) {
  constexpr double kStandstill = 1e-6;  // rad/s or m/s; friction fades below it, so that rounding cannot flip its sign
  const auto torqueOf = [&](const Shaft& shaft) {
    const double acceleration = shaft.along(reference.qdd);
    const double speed = shaft.along(reference.qd) + model.step * acceleration;
    return shaft.inertia * acceleration + (model.friction ? shaft.loss(speed, kStandstill) : 0);
  };
  double torque = torqueOf(model.robot->shafts()[coordinate]);
  for (const Shaft& shaft : model.robot->coupledShafts()) torque += shaft.weight(coordinate) * torqueOf(shaft);
  return torque;
}

Robot withMassesScaled(const Robot& robot, double factor) {
  RobotDescription description = robot.description();
  for (Link& link : description.links) link.inertia = factor * link.inertia;
  return Robot(std::move(description));
}

}  // namespace workcell
