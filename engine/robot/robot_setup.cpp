#include "robot/robot_setup.hpp"

#include "control/computed_torque.hpp"
#include "control/impedance.hpp"
#include "control/pid.hpp"
#include "kinematics/forward.hpp"
#include "physics/collision/self_collision.hpp"
#include "robot/mobile_base.hpp"
#include "robot/tools/finger_gripper.hpp"
#include "robot/tools/vacuum_gripper.hpp"

namespace workcell {
namespace {

constexpr double kTipDampingTime = 0.004;

}  // namespace

const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec) {
  return spec.isWheeled() ? nullptr : scene.findRobot(splitFrame(spec.pose.frame.text).first);
}

bool ridesOn(const Scene& scene, const std::string& name, const RobotSpec& robot) {
  const RobotSpec* spec = scene.findRobot(name);
  while (spec != nullptr && spec != &robot) spec = carrierOf(scene, *spec);
  return spec != nullptr;
}

Robot withRiders(const Scene& scene, const RobotSpec& spec) {
  Robot carrier = *spec.robot;
  for (const RobotSpec& other : scene.robots) {
    if (carrierOf(scene, other) != &spec) continue;
    const Robot rider = withRiders(scene, other);
    BodyPoses poses;
    forwardKinematics(rider, other.q, poses);
    Inertia whole;
    for (int body = 0; body < rider.bodyCount(); ++body) whole = whole + poses[body] * rider.bodies()[body].inertia;
    carrier = carrier.withPayload(spec.frameLink(splitFrame(other.pose.frame.text).second), other.pose.local() * whole);
  }
  return carrier;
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
  for (const int wheel : spec.wheelJoints) def.materials[robot.bodyOf(wheel)] = MobileBase::tyreMaterial(spec);
  const auto fingers = Fingers::find(robot, spec.flangeBody, spec.tcp, spec.fingerJoints);
  if (fingers) {
    for (const int pad : fingers->pads()) def.materials[pad] = FingerGripper::padMaterial(spec);
  } else if (spec.tool) {
    def.materials[robot.placement(spec.tcp).body] = {spec.tool->friction, spec.tipStiffness(),
                                                     kTipDampingTime * spec.tipStiffness()};
  }

  Articulation& articulation = cell.addArticulation(spec.name.text, CellBody::Kind::Robot, def);
  const Placement& tcp = robot.placement(spec.tcp);
  cell.setFrame(spec.name.text + "/tcp", articulation.body(tcp.body), tcp.X_BL);
  if (carrier != nullptr) cell.world.addWeld(articulation.body(0), cell.bodyNamed(spec.pose.frame), spec.X_WR);
  for (const int joint : spec.fingerJoints) articulation.setMotor(joint, 0, robot.joint(joint).effort);
  if (fingers) gripper = std::make_unique<FingerGripper>(cell, spec, articulation, *fingers);
  if (spec.cupDiameter > 0) gripper = std::make_unique<VacuumGripper>(cell, spec, articulation);
  return articulation;
}

std::unique_ptr<Controller> makeController(const RobotSpec& spec, const Robot& robot, const VecX& rotorInertia,
                                           double step) {
  const ControllerSpec& given = spec.controller;
  const ArmModel model{std::make_shared<const Robot>(withMassesScaled(robot, 1 + given.modelError)),
                       spec.armJoints,
                       spec.tcp,
                       rotorInertia,
                       given.knowsFriction,
                       step};
  if (given.type == "impedance") {
    Vec6 stiffness;
    for (size_t i = 0; i < 3; ++i) {
      stiffness.data()[i] = given.stiffness[i % given.stiffness.size()];
      stiffness.data()[3 + i] = given.angularStiffness[i % given.angularStiffness.size()];
    }
    return std::make_unique<Impedance>(model, stiffness, given.dampingRatio);
  }
  const bool pid = given.type == "pid";
  // A loop that runs less often must also be slower to stay stable.
  const double bandwidth = given.bandwidth.value_or((pid ? 40 : 100) * std::min(1.0, 0.001 / step));
  const Gains gains{bandwidth, given.dampingRatio, given.integral};
  if (pid) return std::make_unique<Pid>(model, gains, given.gravityCompensation, spec.q);
  return std::make_unique<ComputedTorque>(model, gains);
}

}  // namespace workcell
