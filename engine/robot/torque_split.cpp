#include "robot/torque_split.hpp"

namespace workcell {

TorqueSplit::TorqueSplit(Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), scratch_(robot.payload.loadedModel()) {
  rest_ = acceleration_ = momentum_ = gravity_ = inertial_ = coriolis_ = contact_ =
      VecX::Zero(robot.spec().robot->dof());
  const std::array<std::pair<const char*, const VecX*>, 4> parts{
      {{"gravity", &gravity_}, {"inertial", &inertial_}, {"coriolis", &coriolis_}, {"contact", &contact_}}};
  for (const int j : robot.spec().armJoints) {
    const Joint& joint = robot.spec().robot->joint(j);
    for (const auto& [name, values] : parts) {
      cell.probes.sampled.push_back(
          {{robot.name() + '/' + joint.name + "/tau_" + name, effortUnit(joint.slides())}, values->data() + j});
    }
  }
  cell.probes.sampled.push_back({{robot.name() + "/energy/kinetic", "J"}, &kinetic_});
  cell.probes.sampled.push_back({{robot.name() + "/energy/potential", "J"}, &potential_});
  cell.probes.refreshes.emplace_back([this] { refresh(); });
}

void TorqueSplit::refresh() {
  const Robot& model = robot_.payload.loadedModel();
  const ArmState& state = robot_.sensors.state();
  const RootMotion weightless{.acceleration = Vec3::Zero()};
  const RootMotion resting{.acceleration = kGravity * robot_.plant.rootPose().R.row(2).transpose()};
  for (int j = 0; j < model.dof(); ++j) acceleration_[j] = robot_.plant.articulation().acceleration(j);

  inverseDynamics(model, scratch_, state.q, rest_, rest_, gravity_, resting);
  inverseDynamics(model, scratch_, state.q, state.qd, rest_, coriolis_, weightless);
  inverseDynamics(model, scratch_, state.q, state.qd, acceleration_, inertial_, state.root);
  inertial_ += robot_.plant.rotorInertia().cwiseProduct(acceleration_) - gravity_ - coriolis_;
  contact_ = -state.contactTorque;

  inverseDynamics(model, scratch_, state.q, rest_, state.qd, momentum_, weightless);
  kinetic_ = state.qd.dot(momentum_ + robot_.plant.rotorInertia().cwiseProduct(state.qd)) / 2;
  potential_ = 0;
  for (int body = 1; body < model.bodyCount(); ++body) {
    const Inertia& inertia = model.bodies()[body].inertia;
    potential_ +=
        inertia.mass * kGravity * (cell_.world.pose(robot_.plant.articulation().body(body)) * inertia.com).z();
  }
}

}  // namespace workcell
