#pragma once

#include "motion/motion_error.hpp"
#include "motion/move.hpp"
#include "motion/paths/travel_cost.hpp"
#include "motion/placed_arm.hpp"
#include "motion/trajectory.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

class InverseKinematics;

/// Straight edges that follow the path closely enough to be checked for collision in its place.
std::vector<VecX> polylineOf(const JointPath& path);

/// `at` is the index of an edge plus a fraction of it, as in Collision.
VecX pointOnPolyline(std::span<const VecX> polyline, double at);

/// Plans the moves of one arm in two steps: where it goes, then how fast. Every call throws MotionError for what cannot
/// be done, and its result depends only on its arguments, the seed and the state of `collisions()`.
class MotionPlanner {
 public:
  /// `robot` must outlive the planner.
  MotionPlanner(const Robot& robot, int tip, uint64_t seed = 0);
  MotionPlanner(MotionPlanner&&) noexcept;
  ~MotionPlanner();

  /// Where the robot stands, what is around it and what it holds.
  CollisionChecker& collisions() { return collisions_; }
  const CollisionChecker& collisions() const { return collisions_; }

  /// The joint vectors that put the tip at a pose without collision, the nearest to `near` first; at least one.
  std::vector<VecX> goalsAt(const Pose& X_WT, const VecX& near, const PoseFreedom& freedom = {}) const;

  /// What moves choose among those by.
  TravelCost travelFrom(const VecX& start) const { return {arm(), start}; }

  /// Whether the arm has fewer than six joints, and so cannot take every rotation.
  bool hasFewJoints() const { return robot_.chain(tip_).size() < 6; }

  /// The different poses that the tip can take within a goal's freedom, whatever it would hit there. May be none.
  std::vector<Pose> posesWithin(const Pose& X_WT, const VecX& near, const PoseFreedom& freedom) const;

  JointPath planPath(const VecX& start, const Move& move) const;

  /// Follows a curve with the least joint motion. Time it as a Line: `speed` and `duration` give an even tool speed.
  JointPath planCurve(const VecX& start, const PoseCurve& curve) const;

  /// The quickest motion along consecutive paths, one for each move, joined by their blends.
  /// `loaded` is the planner's robot with whatever payload it carries.
  Trajectory timePaths(const Robot& loaded, std::span<const JointPath> paths, std::span<const Move> moves,
                       const MotionLimits& limits = {}) const;

 private:
  PlacedArm arm() const { return {robot_, tip_, collisions_.rootPose()}; }
  Clearance contactsAt(const VecX& q) const;
  std::vector<VecX> solutionsAt(const Pose& X_WT, const VecX& near, const PoseFreedom& freedom) const;
  std::vector<VecX> jointGoals(const VecX& start, const Move& move) const;
  JointPath planStraight(const VecX& start, const Move& move) const;
  std::optional<JointPath> searchFree(const VecX& start, const std::vector<RankedGoal>& goals,
                                      const Clearance& clearance, const Move& move) const;
  JointPath planFree(const VecX& start, const Move& move) const;
  void requireFree(const JointPath& path) const;

  const Robot& robot_;
  int tip_;
  uint64_t seed_;
  std::unique_ptr<InverseKinematics> ik_;
  CollisionChecker collisions_;
};

}  // namespace workcell
