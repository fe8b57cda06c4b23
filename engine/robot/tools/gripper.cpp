#include "robot/tools/gripper.hpp"

#include "robot/tools/finger_gripper.hpp"
#include "robot/tools/vacuum_gripper.hpp"

namespace workcell {

std::unique_ptr<Gripper> makeGripper(Cell& cell, const RobotSpec& spec, Articulation& articulation) {
  if (spec.cupDiameter > 0) return std::make_unique<VacuumGripper>(cell, spec, articulation);
  const auto fingers = Fingers::find(*spec.robot, spec.flangeBody, spec.tcp, spec.fingerJoints, spec.padLinks);
  return fingers ? std::make_unique<FingerGripper>(cell, spec, articulation, *fingers) : nullptr;
}

}  // namespace workcell
