#include "control/controller.hpp"

namespace workcell {

double driveTrainTorque(const ArmModel& model, const Reference& reference, int coordinate) {
  constexpr double kStandstill = 1e-6;  // rad/s or m/s; friction fades below it, so that rounding cannot flip its sign
  const Joint& joint = model.robot->joint(coordinate);
  const double speed = reference.qd[coordinate] + model.step * reference.qdd[coordinate];
  const double friction = joint.damping * speed + joint.friction * std::clamp(speed / kStandstill, -1.0, 1.0);
  return model.rotorInertia[coordinate] * reference.qdd[coordinate] + (model.friction ? friction : 0);
}

Robot withMassesScaled(const Robot& robot, double factor) {
  RobotDescription description = robot.description();
  for (Link& link : description.links) link.inertia = factor * link.inertia;
  return Robot(std::move(description));
}

}  // namespace workcell
