#pragma once

#include "robot/plant.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// An end effector at work.
struct Tool {
  const EndEffector& spec;
  std::unique_ptr<Gripper> gripper;  ///< null if it has neither a cup nor two pads that close on each other
  Pose X_WT;                         ///< its TCP at the start of this step
};

/// A robot's end effectors, of which the running step uses one. The others go on holding what they hold.
class Tools {
 public:
  Tools(Cell& cell, const RobotSpec& spec, const Plant& plant);

  const std::vector<Tool>& all() const { return tools_; }
  const Tool& inUse() const { return tools_[inUse_]; }
  size_t indexInUse() const { return inUse_; }
  void use(size_t index) { inUse_ = index; }

  // The stages of a step, in order. `observe` throws RunError when a part is lost.
  void sense();
  void act();
  void observe();

 private:
  const World& world_;
  const RobotSpec& spec_;
  const Plant& plant_;
  std::vector<Tool> tools_;
  size_t inUse_ = 0;
};

/// Logs a value of a tool as `ROBOT/TOOL/name` if the tool has a name, and as `ROBOT/tool/name` if it is the first.
void addToolProbe(Probes& probes, const RobotSpec& spec, const EndEffector& effector, Probe probe);

/// For messages: the robot's name in quotes, or `ROBOT/TOOL` if it has `tools`.
std::string quotedToolName(const RobotSpec& spec, const EndEffector& effector);

}  // namespace workcell
