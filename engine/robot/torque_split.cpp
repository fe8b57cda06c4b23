#include "robot/torque_split.hpp"

#include "dynamics/drivetrain_dynamics.hpp"

namespace workcell {

TorqueSplit::TorqueSplit(Cell& cell, const CellRobot& robot)
    : robot_(robot), mechanics_(cell, robot), scratch_(robot.payload.loadedModel()) {
  rest_ = acceleration_ = gravity_ = inertial_ = coriolis_ = contact_ = rotor_ = other_ =
      VecX::Zero(robot.spec().robot->dof());
  std::vector<std::pair<const char*, const VecX*>> parts{
      {"gravity", &gravity_}, {"inertial", &inertial_}, {"coriolis", &coriolis_}, {"contact", &contact_}};
  const auto takesTorque = [](const Shaft& shaft) { return shaft.friction + shaft.damping + shaft.inertia > 0; };
  if (std::ranges::any_of(robot.spec().robot->shafts(), takesTorque))
    parts.insert(parts.end(), {{"friction", &robot.plant.articulation().frictionTorque()}, {"rotor", &rotor_}});
  parts.emplace_back("other", &other_);
  for (const int j : robot.spec().armJoints) {
    const Joint& joint = robot.spec().robot->joint(j);
    for (const auto& [name, values] : parts) {
      cell.probes.sampled.push_back(
          {{robot.name() + '/' + joint.name + "/tau_" + name, effortUnit(joint.slides())}, values->data() + j});
    }
  }
  cell.probes.sampled.push_back({{robot.name() + "/energy/kinetic", "J"}, &kinetic_});
  cell.probes.sampled.push_back({{robot.name() + "/energy/potential", "J"}, &potential_});
  for (int i = 0; i < 6 && mechanics_.hasFoot(); ++i)
    cell.probes.sampled.push_back(
        {{robot.name() + "/foot/" + "ft"[i / 3] + "xyz"[i % 3], i < 3 ? "N" : "N·m"}, &foot_[i]});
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
  inertial_ -= gravity_ + coriolis_;
  contact_ = -state.contactTorque;
  rotor_.setZero();
  addRotorTorque(model, acceleration_, rotor_);
  const Articulation& joints = robot_.plant.articulation();
  other_ = joints.appliedTorque() - gravity_ - inertial_ - coriolis_ - contact_ - joints.frictionTorque() - rotor_;
  // Rounding would fill the log with digits.
  constexpr double kRoundingTorque = 1e-6;
  other_ = (other_.array().abs() < kRoundingTorque).select(0, other_);

  kinetic_ = mechanics_.kineticEnergy(model);
  potential_ = mechanics_.potentialEnergy(model);
  if (mechanics_.hasFoot()) foot_ = mechanics_.footWrench();
}

}  // namespace workcell
