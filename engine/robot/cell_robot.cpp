#include "robot/cell_robot.hpp"

namespace workcell {

CellRobot::CellRobot(Cell& cell, const RobotSpec& spec)
    : plant(cell, spec),
      sensors(cell, spec, plant),
      riders(cell, spec, plant, permits),
      payload(cell, spec, plant, riders),
      servo(spec, payload.loadedModel(), plant, sensors, cell.step()),
      spec_(spec),
      gripper_(makeGripper(cell, spec, plant.articulation())),
      log_(cell.probes, *this),
      base_(spec.isWheeled() ? std::make_unique<MobileBase>(cell, spec, plant.articulation()) : nullptr),
      monitor(cell, *this) {
  sense();
}

void CellRobot::sense() {
  if (base_) base_->sense();
  sensors.readMotion();
  servo.advanceReference();
}

void CellRobot::act() {
  if (base_) base_->act();
  if (gripper_) gripper_->act();
  servo.applyTorque();
}

void CellRobot::observe() {
  if (base_) base_->observe();
  sensors.readForces(payload.part());
  if (gripper_) {
    gripper_->observe();
    sensors.addToolForce(gripper_->attachedWrench().head<3>());
    if (payload.update(*gripper_, sensors.tcpPose())) servo.setPayload(payload.believedInertia());
  }
  riders.update();
  monitor.check();
}

}  // namespace workcell
