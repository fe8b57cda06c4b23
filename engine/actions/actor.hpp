#pragma once

#include "actions/cell_planner.hpp"
#include "actions/step_log.hpp"
#include "cell/run_error.hpp"

namespace workcell {

/// A robot with what its actions need. A program awaits actions as its steps; any other caller hands one to `start`.
class Actor {
 public:
  Actor(Cell& cell, CellRobot& robot, Trace& trace);
  Actor(const Actor&) = delete;

  /// Begins an action of this actor outside any program, in place of one that is still running. `step` names it in
  /// the list of steps and in messages. What the action was given must outlive it.
  void start(const Name& step, Task action);
  bool isBusy() const { return action_.has_value(); }

  /// Once a step, after the robot's program has had its turn. Throws RunError.
  void advance();

  /// The step that is being done, for messages.
  const Name& step() const { return step_; }
  void setStep(const Name& step) { step_ = step; }

  /// How a motion that `step` cannot make fails the run.
  RunError failure(const MotionError& error, const Name& step) const;

  /// Tells the robot that owns this `track`, if one does, that it need not plan its moves round this one.
  void declareTracking(const Name& tracked);

  // For the actions.
  const std::string& name() const { return robot_.name(); }
  Cell& cell() const { return cell_; }
  CellRobot& robot() const { return robot_; }
  Trace& trace() const { return trace_; }
  Tracker& tracker() { return tracker_; }

  /// Each action that has a `tool` begins with this; no name stands for the first. Throws InputError.
  void useTool(const Name& tool) { robot_.tools.use(robot_.spec().effectorIndex(tool)); }

  /// Of the tool in use, whose TCP its goals are for.
  CellPlanner& planner();

  /// Says what holds the robot back during the coming physics step.
  void noteLimit(ActiveLimit limit);

  /// Of the tool in use. Throws RunError if it has none.
  Gripper& gripper() const;

 private:
  Cell& cell_;
  CellRobot& robot_;
  Trace& trace_;
  Tracker tracker_;
  std::vector<std::optional<CellPlanner>> planners_;  ///< by tool
  StepLog log_;
  Name step_;
  std::optional<size_t> lastLimit_;  ///< in the trace
  std::optional<Task> action_;
};

}  // namespace workcell
