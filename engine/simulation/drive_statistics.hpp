#pragma once

#include "record/sizing.hpp"
#include "robot/arm_mechanics.hpp"

namespace workcell {

/// Gathers the loads on an arm's motors and on its foot, and where its energy goes.
class DriveStatistics {
 public:
  DriveStatistics(Cell& cell, const CellRobot& robot);

  /// Once a step is solved.
  void observe();

  /// Of each joint whose RMS torque is over its rating.
  void warnOfOverheating() const;

  RobotSizing sizing() const;

 private:
  void observeMotors();
  void observeFoot();
  double energyOf(const Robot& model) const;

  Cell& cell_;
  const CellRobot& robot_;
  mutable ArmMechanics mechanics_;
  RobotSizing sums_;  ///< with sums of squares in place of the motors' RMS, and without the energy that is stored now
  VecX squares_, speeds_, torques_;
  Robot weighed_;         ///< the robot with the load that its stored energy is being counted for
  EnergyBalance coming_;  ///< of the step that is solved, but not yet taken
  int64_t steps_ = 0;
};

}  // namespace workcell
