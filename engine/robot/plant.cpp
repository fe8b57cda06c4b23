#include "robot/plant.hpp"

#include "physics/collision/self_collision.hpp"
#include "robot/mobile_base.hpp"
#include "robot/mounting.hpp"
#include "robot/tools/finger_gripper.hpp"

namespace workcell {
namespace {

constexpr double kTipDampingTime = 0.004;  // s: damping over stiffness, so that a sprung tip does not ring

Articulation& addToCell(Cell& cell, const RobotSpec& spec) {
  const Robot& robot = *spec.robot;
  const RobotSpec* carrier = carrierOf(cell.scene(), spec);
  ArticulationDef def{.robot = std::make_shared<const Robot>(withRigidLoads(cell.scene(), spec)),
                      .X_WR = spec.X_WR,
                      .floating = spec.isWheeled() || carrier != nullptr,
                      .canSleep = spec.isWheeled() && spec.armJoints.empty(),
                      .q = spec.q,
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
  std::vector<std::pair<int, ContactMaterial>> pads;
  for (const EndEffector& effector : spec.effectors) {
    if (const std::optional<Fingers> fingers = fingersOf(spec, effector)) {
      for (const Pad& pad : fingers->pads()) pads.emplace_back(pad.body, FingerGripper::padMaterial(effector));
    } else if (spec.hasSprungTip()) {
      def.materials[robot.placement(effector.tcp).body] = {spec.sprungTool().friction, spec.tipStiffness(),
                                                           kTipDampingTime * spec.tipStiffness()};
    }
  }
  for (const auto& [body, material] : pads) def.materials[body] = material;
  if (carrier != nullptr) def.mount = cell.frames.body(spec.pose.frame);

  Articulation& articulation = cell.addArticulation(spec.name.text, CellBody::Kind::Robot, def);
  const auto setFrame = [&](const std::string& name, int link) {
    const Placement& place = robot.placement(link);
    cell.frames.set(spec.name.text + '/' + name, articulation.body(place.body), place.X_BL);
  };
  setFrame("tcp", spec.tcp);
  for (const EndEffector& effector : spec.effectors) setFrame(effector.nameInRobot("tcp"), effector.tcp);
  cell.addObjectsOn(spec);
  for (const int joint : spec.fingerJoints) articulation.setMotor(joint, 0, robot.joint(joint).effort);
  return articulation;
}

std::vector<bool> furnitureOf(const Scene& scene, const RobotSpec& spec) {
  const std::vector<Body>& bodies = spec.robot->bodies();
  std::vector<bool> undriven(bodies.size(), !spec.passiveJoints.empty() && !hasMovingRoot(scene, spec));
  for (size_t i = 1; i < bodies.size(); ++i)
    undriven[i] = undriven[bodies[i].parent] && std::ranges::count(spec.passiveJoints, bodies[i].coordinate) > 0;
  undriven[0] = std::ranges::count(undriven, false) == 0;  // the foot of anything with a drive is a robot's
  return undriven;
}

}  // namespace

Plant::Plant(Cell& cell, const RobotSpec& spec)
    : world_(cell.world),
      bodies_(cell.bodies),
      spec_(spec),
      articulation_(addToCell(cell, spec)),
      root_(articulation_.body(0)),
      furniture_(furnitureOf(cell.scene(), spec)) {}

bool Plant::isWheel(BodyId body) const {
  return owns(body) && std::ranges::count(spec_.wheelJoints, spec_.robot->bodies()[body - root_].coordinate) > 0;
}

}  // namespace workcell
