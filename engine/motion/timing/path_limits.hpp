#pragma once

#include "dynamics/inverse_dynamics.hpp"
#include "motion/move.hpp"
#include "motion/placed_arm.hpp"
#include "motion/spline.hpp"

namespace workcell {

/// One limit at one point of a path, on u = s̈ and x = ṡ², scaled so that a u + b x ≤ 1. Rest always meets it.
struct LimitRow {
  double a = 0;
  double b = 0;
};

/// Everything that limits the motion at one point of a path.
struct PointLimits {
  double s = 0;
  double slowness = 0;         ///< ṡ ≤ 1 / slowness, by the speed limits of the joints and the tool
  double toolRate = 0;         ///< the tip's speed at ṡ = 1
  double turnRate = 0;         ///< its angular speed
  std::vector<LimitRow> rows;  ///< the same limits in the same order at every point
};

/// Turns a robot's limits into limits on the progress s(t) along a path q(s). With ' for d/ds, u = s̈ and x = ṡ²:
///   q̇ = q' ṡ,   q̈ = q' u + q'' x
/// So a speed limit bounds ṡ, and a limit on acceleration or torque is linear in u and x: a LimitRow.
class PathLimits {
 public:
  PathLimits(const PlacedArm& arm, const MotionLimits& limits);

  /// Throws MotionError if the robot cannot even stand still there.
  PointLimits at(const Knot& knot);

 private:
  void addTorqueRows(const Knot& knot, PointLimits& point);
  void addToolRows(const Knot& knot, PointLimits& point) const;

  const PlacedArm& arm_;
  const MotionLimits& limits_;
  VecX speeds_;
  VecX accelerations_;
  std::vector<int> chain_;
  RootMotion gravity_;
  NewtonEulerScratch scratch_;
  VecX zero_, inertial_, centripetal_, holding_;
};

}  // namespace workcell
