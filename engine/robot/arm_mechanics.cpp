#include "robot/arm_mechanics.hpp"

#include "dynamics/drivetrain_dynamics.hpp"
#include "scene/mounting.hpp"

namespace workcell {

ArmMechanics::ArmMechanics(const Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), scratch_(robot.payload.loadedModel()) {
  const auto isCarried = [&](const RobotSpec& other) { return carrierOf(cell.scene(), other) == &robot.spec(); };
  hasFoot_ = !robot.spec().isWheeled() && std::ranges::none_of(cell.scene().robots, isCarried);
  rest_ = acceleration_ = torque_ = VecX::Zero(robot.spec().robot->dof());
}

/// ½ q̇ᵀM q̇, where M q̇ is the torque that would give a weightless arm at rest the acceleration q̇.
double ArmMechanics::kineticEnergy(const Robot& model) {
  const ArmState& state = robot_.sensors.state();
  inverseDynamics(model, scratch_, state.q, rest_, state.qd, torque_, {.acceleration = Vec3::Zero()});
  addRotorTorque(model, state.qd, torque_);
  return state.qd.dot(torque_) / 2;
}

double ArmMechanics::potentialEnergy(const Robot& model) const {
  double energy = 0;
  for (int body = 1; body < model.bodyCount(); ++body) {
    const Inertia& inertia = model.bodies()[body].inertia;
    energy += inertia.mass * kGravity * (cell_.world.pose(robot_.plant.articulation().body(body)) * inertia.com).z();
  }
  return energy;
}

/// What the surroundings put on the tool, less what it takes to move and hold up every body.
Vec6 ArmMechanics::footWrench() {
  const Robot& model = robot_.payload.loadedModel();
  const ArmState& state = robot_.sensors.state();
  for (int j = 0; j < model.dof(); ++j) acceleration_[j] = robot_.plant.articulation().acceleration(j);
  inverseDynamics(model, scratch_, state.q, state.qd, acceleration_, torque_, state.root);

  const Pose X_RW = robot_.plant.rootPose().inverse();
  const Vec6& contact = robot_.sensors.contactWrench();
  const Vec3 force = X_RW.R * contact.head<3>();
  Vec6 wrench;
  wrench << force, X_RW.R * contact.tail<3>() + (X_RW * robot_.sensors.tcpPose().p).cross(force);
  return wrench - rootWrench(model, scratch_);
}

}  // namespace workcell
