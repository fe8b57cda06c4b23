#pragma once

#include "robot/cell_robot.hpp"

namespace workcell {

/// Logs what an arm's torque is spent on, by its true model with the part that it holds, and its energy.
/// What the four parts leave over is joint friction and damping.
class TorqueSplit {
 public:
  TorqueSplit(Cell& cell, const CellRobot& robot);
  TorqueSplit(const TorqueSplit&) = delete;

 private:
  void refresh();

  const Cell& cell_;
  const CellRobot& robot_;
  NewtonEulerScratch scratch_;
  VecX rest_, acceleration_, momentum_, gravity_, inertial_, coriolis_, contact_;
  double kinetic_ = 0;
  double potential_ = 0;
};

}  // namespace workcell
