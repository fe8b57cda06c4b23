#pragma once

#include "record/summary.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// Gathers one robot's torques, speeds and errors over every physics step.
class RobotStatistics {
 public:
  explicit RobotStatistics(const CellRobot& robot);

  void observe();
  RobotSummary summary() const;

 private:
  const CellRobot& robot_;
  RobotSummary sums_;  ///< with sums in place of the mean and the RMS
  int64_t steps_ = 0;
};

}  // namespace workcell
