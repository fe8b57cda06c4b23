#pragma once

#include "program/program.hpp"

namespace workcell {

/// Consecutive moves with their paths, built up one by one.
struct MotionPlan {
  explicit MotionPlan(VecX from) : start(std::move(from)) {}

  const VecX& end() const { return paths.empty() ? start : paths.back().end(); }

  /// Throws MotionError.
  void add(CellPlanner& planner, const Move& move);

  VecX start;
  std::vector<Move> moves;
  std::vector<JointPath> paths;
  Pace pace = Pace::Careful;
};

Move withSpeed(Move move, const Speed& speed);

/// Shows the trajectory's path, and leads the robot's reference along it. `onMove` is told as each later move begins.
Task follow(Program& program, const Trajectory& trajectory, std::function<void(size_t)> onMove = {});

/// Times the plan with the present payload, and follows it.
Task follow(Program& program, const MotionPlan& plan, std::function<void(size_t)> onMove = {});

}  // namespace workcell
