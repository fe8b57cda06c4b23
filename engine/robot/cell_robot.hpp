#pragma once

#include "robot/fault_monitor.hpp"
#include "robot/mobile_base.hpp"
#include "robot/payload.hpp"
#include "robot/permits.hpp"
#include "robot/robot_log.hpp"
#include "robot/servo.hpp"

namespace workcell {

/// What a pen logs while it draws, or any tool with no gripper while it follows a path.
struct PenReadings {
  double force = 0;
  double inkError = 0;
};

/// A robot at work in a cell: its parts, and the order in which they work in a step.
class CellRobot {
 public:
  /// A robot that it is mounted on must be in the cell already.
  CellRobot(Cell& cell, const RobotSpec& spec);
  CellRobot(const CellRobot&) = delete;

  const RobotSpec& spec() const { return spec_; }
  const std::string& name() const { return spec_.name.text; }

  /// That of the tool in use. Null if it has none.
  Gripper* gripper() const { return tools.inUse().gripper.get(); }

  /// Null if it has none.
  MobileBase* base() const { return base_.get(); }

  // The stages of a step, in order. `observe` throws RunError.
  void sense();
  void act();
  void observe();

  Plant plant;
  Sensors sensors;
  Tools tools;
  Permits permits;
  Riders riders;
  Payload payload;
  Servo servo;
  PenReadings pen;

 private:
  const RobotSpec& spec_;
  RobotLog log_;
  std::unique_ptr<MobileBase> base_;

 public:
  FaultMonitor monitor;  // last, as it reads all the others
};

}  // namespace workcell
