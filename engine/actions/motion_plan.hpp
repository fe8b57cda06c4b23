#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// How far a planned move would rather not tip the tool beyond its two ends.
inline constexpr double kPreferredTilt = 20 * kDegree;

/// Consecutive moves with their paths, built up one by one.
struct MotionPlan {
  MotionPlan() = default;
  MotionPlan(SupposedWorld supposed, VecX from) : world(std::move(supposed)), start(std::move(from)) {}

  const VecX& end() const { return paths.empty() ? start : paths.back().end(); }

  /// Throws MotionError.
  void add(CellPlanner& planner, const Move& move);

  SupposedWorld world;
  VecX start;
  std::vector<Move> moves;
  std::vector<JointPath> paths;
  AccelerationCap cap = AccelerationCap::Grip;
  bool slides = false;  ///< on its straight moves the load goes into or out of its place, and may rub on it
};

/// An empty plan in the cell as it stands, from where the robot should be now.
MotionPlan planFromHere(Actor& actor);

Move withSpeed(Move move, const Speed& speed);

/// Shows the trajectory's path, and leads the robot's reference along it. `onMove` is told as each later move begins.
Task follow(Actor& actor, const Trajectory& trajectory, std::function<void(size_t)> onMove = {});

/// Times the plan with the present payload, and follows it with the permits that it needs.
Task follow(Actor& actor, const MotionPlan& plan, std::function<void(size_t)> onMove = {});

}  // namespace workcell
