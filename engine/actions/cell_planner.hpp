#pragma once

#include "actions/belt_tracker.hpp"
#include "motion/planner.hpp"

namespace workcell {

/// How hard the tool may accelerate, where the scene sets no limit of its own.
enum class Pace {
  Careful,  ///< gently, and well under what would tear a held part loose
  Brisk,    ///< gently, whatever it holds
  Full,     ///< as hard as the joints allow
};

/// A motion planner that sees the cell as it stands. Its calls throw MotionError.
class CellPlanner {
 public:
  CellPlanner(const Cell& cell, const CellRobot& robot, const BeltTracker& tracker);

  /// Takes in where everything is now, and what the robot holds.
  void look();

  // For planning ahead of a grip or a release, until the next `look`.
  void imagineHeld(BodyId part, const Pose& X_TO);
  void imagineReleased(BodyId part, const Pose& X_WO);

  std::vector<VecX> goalsAt(const Pose& X_WT, const VecX& near);
  JointPath planPath(const VecX& start, const Move& move);
  JointPath planCurve(const VecX& start, const PoseCurve& curve);

  Trajectory timePaths(std::span<const JointPath> paths, std::span<const Move> moves, Pace pace = Pace::Careful);

  /// A step's pose in the world. The robot's own links are read from its reference, so that errors do not add up.
  Pose resolve(const PoseSpec& pose) const { return resolve(pose, robot_.reference()); }

  /// The same for a step that will start with the robot at `q`.
  Pose resolve(const PoseSpec& pose, const VecX& q) const;
  Pose tcpAt(const VecX& q) const;

  CollisionChecker& collisions() { return planner_.collisions(); }
  int obstacle(BodyId body) const { return obstacles_[body]; }

 private:
  MotionLimits limitsAt(Pace pace) const;
  void updateObstacles();
  void applyAllowances();
  void letLoadTouch(bool touch);

  const Cell& cell_;
  const CellRobot& robot_;
  const BeltTracker& tracker_;
  MotionPlanner planner_;
  MotionLimits limits_;
  std::vector<int> obstacles_;  ///< by body; negative for none
  std::optional<BodyId> held_;
};

}  // namespace workcell
