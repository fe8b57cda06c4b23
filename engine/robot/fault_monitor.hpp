#pragma once

#include <span>
#include "cell/cell.hpp"
#include "robot/mounting.hpp"

namespace workcell {

class CellRobot;

/// Holds a running robot to its limits, whatever produced its motion. Its checks throw RunError.
class FaultMonitor {
 public:
  FaultMonitor(const Cell& cell, const CellRobot& robot);

  /// Once a step.
  void check();

  /// For an action that is about to lift the held part: the robot's rating must cover that.
  void checkLift() const { checkLoad(/*lifted=*/true); }

  /// That robot is bolted to this one, and so part of its load.
  void addMounted(const CellRobot& mounted) { mounted_.push_back(&mounted); }

 private:
  void checkTracking() const;
  void checkRanges() const;
  void checkSpeeds();
  void checkLoad(bool lifted) const;
  std::string describeSpeeding() const;
  double load(bool lifted) const;

  const Cell& cell_;
  const CellRobot& robot_;
  std::vector<int> drivenJoints_;
  std::vector<const CellRobot*> mounted_;
  std::vector<MountedLoad> loads_;  ///< those on its flange, which its rating covers
  double massOnArm_ = 0;            ///< of the others
  double speedingTime_ = 0;
};

/// "; joint 'elbow' is at its limit of 50 N·m" for each of these joints that is, with what its friction takes.
std::string describeSaturation(const CellRobot& robot, std::span<const int> joints);

}  // namespace workcell
