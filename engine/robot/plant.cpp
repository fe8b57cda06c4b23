#include "robot/plant.hpp"

#include "physics/collision/self_collision.hpp"
#include "robot/mobile_base.hpp"
#include "robot/mounting.hpp"
#include "robot/tools/finger_gripper.hpp"

namespace workcell {
namespace {

constexpr double kTipDampingTime = 0.004;  // s: damping over stiffness, so that a sprung tip does not ring

Articulation& addToCell(Cell& cell, const RobotSpec& spec, const VecX& rotorInertia) {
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
  if (spec.isWheeled()) MobileBase::fitTyres(spec, def.materials);
  const auto fingers = Fingers::find(robot, spec.flangeBody, spec.tcp, spec.fingerJoints, spec.padLinks);
  if (fingers) {
    for (const Pad& pad : fingers->pads()) def.materials[pad.body] = FingerGripper::padMaterial(spec);
  } else if (spec.hasSprungTip()) {
    def.materials[robot.placement(spec.tcp).body] = {spec.tool.value_or(ToolSpec{}).friction, spec.tipStiffness(),
                                                     kTipDampingTime * spec.tipStiffness()};
  }

  Articulation& articulation = cell.addArticulation(spec.name.text, CellBody::Kind::Robot, def);
  const Placement& tcp = robot.placement(spec.tcp);
  cell.frames.set(spec.name.text + "/tcp", articulation.body(tcp.body), tcp.X_BL);
  if (carrier != nullptr) cell.world.addWeld(articulation.body(0), cell.frames.body(spec.pose.frame), spec.X_WR);
  for (const int joint : spec.fingerJoints) articulation.setMotor(joint, 0, robot.joint(joint).effort);
  return articulation;
}

}  // namespace

Plant::Plant(Cell& cell, const RobotSpec& spec)
    : world_(cell.world),
      spec_(spec),
      rotorInertia_(withJointValues(spec, VecX::Zero(spec.robot->dof()), spec.rotorInertia, Dimension::Mass,
                                    Dimension::MomentOfInertia)),
      articulation_(addToCell(cell, spec, rotorInertia_)),
      root_(articulation_.body(0)) {}

bool Plant::isWheel(BodyId body) const {
  return owns(body) && std::ranges::count(spec_.wheelJoints, spec_.robot->bodies()[body - root_].coordinate) > 0;
}

}  // namespace workcell
