#include "program/robot_setup.hpp"

#include "control/computed_torque.hpp"
#include "control/pid.hpp"
#include "devices/finger_gripper.hpp"
#include "physics/collision/self_collision.hpp"

namespace workcell {

const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec) {
  return spec.isWheeled() ? nullptr : scene.findRobot(splitFrame(spec.pose.frame.text).first);
}

Articulation& buildRobot(Cell& cell, const RobotSpec& spec, const VecX& rotorInertia,
                         std::unique_ptr<Gripper>& gripper) {
  const Robot& robot = *spec.robot;
  const RobotSpec* carrier = carrierOf(cell.scene(), spec);
  ArticulationDef def{.robot = spec.robot,
                      .X_WR = spec.X_WR,
                      .floating = spec.isWheeled() || carrier != nullptr,
                      .canSleep = spec.isWheeled() && spec.armJoints.empty(),
                      .q = spec.q,
                      .rotorInertia = rotorInertia,
                      .materials = std::vector<ContactMaterial>(robot.bodyCount()),
                      .selfCollisions = selfCollisionPairs(robot)};
  // The links of one gripper are made to pass close by each other, and its pads to meet.
  const auto isFinger = [&](int body) {
    return std::ranges::count(spec.fingerJoints, robot.bodies()[body].coordinate) > 0;
  };
  std::erase_if(def.selfCollisions, [&](const auto& pair) {
    return isFinger(pair.second) && (isFinger(pair.first) || pair.first == spec.flangeBody);
  });
  const auto fingers = Fingers::find(robot, spec.flangeBody, spec.tcp, spec.fingerJoints);
  if (fingers) {
    for (const int pad : fingers->pads()) def.materials[pad] = FingerGripper::padMaterial(spec);
  }

  Articulation& articulation = cell.addArticulation(spec.name.text, CellBody::Kind::Robot, def);
  const Placement& tcp = robot.placement(spec.tcp);
  cell.setFrame(spec.name.text + "/tcp", articulation.body(tcp.body), tcp.X_BL);
  if (carrier != nullptr) cell.world.addWeld(articulation.body(0), cell.bodyNamed(spec.pose.frame), spec.X_WR);
  for (const auto* braked : {&spec.wheelJoints, &spec.fingerJoints}) {
    for (const int joint : *braked) articulation.setMotor(joint, 0, robot.joint(joint).effort);
  }
  if (fingers) gripper = std::make_unique<FingerGripper>(cell, spec, articulation, *fingers);
  return articulation;
}

std::unique_ptr<Controller> makeController(const RobotSpec& spec, const VecX& rotorInertia, double step) {
  const ControllerSpec& given = spec.controller;
  const ArmModel model{std::make_shared<const Robot>(withMassesScaled(*spec.robot, 1 + given.modelError)),
                       spec.armJoints,
                       spec.tcp,
                       rotorInertia,
                       given.knowsFriction,
                       step};
  const bool pid = given.type == "pid";
  // A loop that runs less often must also be slower to stay stable.
  const double bandwidth = given.bandwidth.value_or((pid ? 40 : 100) * std::min(1.0, 0.001 / step));
  const Gains gains{bandwidth, given.dampingRatio, given.integral};
  if (pid) return std::make_unique<Pid>(model, gains, given.gravityCompensation, spec.q);
  return std::make_unique<ComputedTorque>(model, gains);
}

}  // namespace workcell
