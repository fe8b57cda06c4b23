#include "robot/cell_robot.hpp"

namespace workcell {

CellRobot::CellRobot(Cell& cell, const RobotSpec& spec)
    : plant(cell, spec),
      sensors(cell, spec, plant),
      tools(cell, spec, plant),
      riders(cell, spec, plant, permits),
      payload(cell, spec, plant, tools, riders),
      servo(spec, payload.loadedModel(), plant, sensors, cell.step()),
      spec_(spec),
      log_(cell.probes, *this),
      base_(spec.isWheeled() ? std::make_unique<MobileBase>(cell, spec, plant.articulation()) : nullptr),
      monitor(cell, *this) {
  sense();
}

void CellRobot::sense() {
  if (base_) base_->sense();
  sensors.readMotion();
  tools.sense();
  servo.advanceReference();
}

void CellRobot::act() {
  if (base_) base_->act();
  tools.act();
  servo.applyTorque();
}

void CellRobot::observe() {
  if (base_) base_->observe();
  sensors.readForces(payload.parts());
  sensors.readSpeed(tools.inUse().X_WT.p);
  tools.observe();
  for (const Tool& tool : tools.all()) {
    if (tool.gripper) sensors.addToolForce(tool.gripper->attachedWrench().head<3>());
  }
  if (payload.update()) servo.setPayload(payload.believedInertia());
  riders.update();
  monitor.check();
}

}  // namespace workcell
