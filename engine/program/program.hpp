#pragma once

#include "actions/cell_planner.hpp"
#include "actions/task.hpp"
#include "record/trace.hpp"

namespace workcell {

/// Runs the steps of one robot or device.
class Program {
 public:
  /// `robot` is null for a device's program.
  Program(Cell& cell, const ProgramSpec& spec, CellRobot* robot, Trace& trace);
  Program(const Program&) = delete;

  /// Goes on until it must wait for the next physics step. Throws RunError.
  void advance();

  const std::string& owner() const { return spec_.owner.text; }
  bool isDone() const { return done_; }

  /// It repeats for ever, so a run does not wait for it.
  bool isEndless() const { return endless_; }

  /// The step that is running, or was last; null before the first.
  const Step* step() const { return step_; }

  /// The signal that it cannot go on without, if any.
  const WaitForStep* blockedOn() const;

  // For the steps.
  Cell& cell() const { return cell_; }
  CellRobot& robot() const { return *robot_; }
  Gripper& gripper() const;
  CellPlanner& planner() { return *planner_; }
  BeltTracker& tracker() { return *tracker_; }
  Trace& trace() const { return trace_; }
  Task run(std::span<const Step> steps);

  /// Ends the span of the running step, and starts one for this.
  void begin(const Step& step);
  void endSpan();

 private:
  Cell& cell_;
  const ProgramSpec& spec_;
  CellRobot* robot_;
  Trace& trace_;
  std::optional<BeltTracker> tracker_;
  std::optional<CellPlanner> planner_;
  const Step* step_ = nullptr;
  std::optional<size_t> span_;
  bool endless_ = false;
  bool done_ = false;
  bool unlisted_ = false;
  int stepsAtOnce_ = 0;
  Task task_;
};

}  // namespace workcell
