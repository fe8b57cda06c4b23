#pragma once

#include <workcell/robot.hpp>

#include "actions/actor.hpp"

namespace workcell::v1 {

/// What the library's user reads of one robot, where that is too slow to work out at every call.
class RobotReadings {
 public:
  explicit RobotReadings(Actor& actor);

  /// The coordinates that the user sees, and their names: the arm's and the passive ones, or all of a robot with no
  /// arm.
  const std::vector<int>& joints() const { return joints_; }
  const std::vector<std::string>& jointNames() const { return jointNames_; }

  const Robot& model();

  /// These throw InputError if it has no lidar.
  Lidar& lidar();
  const VecX& scan();

 private:
  Actor& actor_;
  std::vector<int> joints_;
  std::vector<std::string> jointNames_;
  std::optional<Robot> model_;
  Inertia modelledLoad_;
  Mat3 modelledRoot_;
  std::optional<Lidar> lidar_;  ///< a copy, so that reading it leaves the noise of the robot's own scans as it is
  VecX scan_;
  double nextScan_ = 0;
};

}  // namespace workcell::v1
