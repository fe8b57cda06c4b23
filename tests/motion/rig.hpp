#pragma once

#include <gmock/gmock.h>

#include "core/random.hpp"
#include "motion/planner.hpp"

namespace workcell {

using testing::AllOf;
using testing::HasSubstr;

/// A built-in arm with an optional tool, on a pedestal, and its planner.
struct Rig {
  explicit Rig(const std::string& arm, const std::string& tool = "", const Vec3& base = Vec3(0, 0, 1),
               uint64_t seed = 0);
  Rig(Robot model, const Vec3& base, uint64_t seed = 0);

  Pose tipPose(const VecX& q) const;
  /// The home pose with its first joints replaced.
  VecX joints(const std::vector<double>& first) const;
  /// Within `spread` of home and within the limits, and free of collision.
  VecX randomPose(Random& random, double spread) const;
  Trajectory run(VecX start, const std::vector<Move>& moves, const MotionLimits& limits = {}) const;
  /// The greatest value of `measure(tip pose)` over a trajectory.
  double greatest(const Trajectory& trajectory, const std::function<double(const Pose&)>& measure) const;
  Vec3 tipVelocity(const Trajectory& trajectory, double time) const;

  Robot robot;
  int tip;
  MotionPlanner planner;
};

/// A robot with no shapes and no limits, from rows of (a, alpha, d) in Craig's convention.
RobotDescription bareArm(const std::vector<Vec3>& rows);

Geometries boxOf(const Vec3& size);

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to);

/// The message of the MotionError that `action` throws.
std::string motionErrorOf(const std::function<void()>& action);

}  // namespace workcell
