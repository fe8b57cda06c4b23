#pragma once

#include "robot/arm_mechanics.hpp"

namespace workcell {

/// Logs what an arm's torque is spent on, by its true model with the part that it holds, its energy, and the load on
/// its foot. The parts add up to the torque: what the model does not explain, such as a push on the elbow, is `other`.
class TorqueSplit {
 public:
  TorqueSplit(Cell& cell, const CellRobot& robot);
  TorqueSplit(const TorqueSplit&) = delete;

 private:
  void refresh();

  const CellRobot& robot_;
  ArmMechanics mechanics_;
  NewtonEulerScratch scratch_;
  VecX rest_, acceleration_, gravity_, inertial_, coriolis_, contact_, rotor_, other_;
  Vec6 foot_ = Vec6::Zero();
  double kinetic_ = 0;
  double potential_ = 0;
};

}  // namespace workcell
