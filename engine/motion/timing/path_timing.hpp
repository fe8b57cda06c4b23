#pragma once

#include <span>

#include "motion/move.hpp"
#include "motion/placed_arm.hpp"
#include "motion/trajectory.hpp"

namespace workcell {

/// Consecutive moves that are joined by blends, as one curve.
struct BlendedPath {
  Spline spline;
  std::vector<double> moveEnds;  ///< s
};

/// Times the path as quickly as the limits and its moves allow, and appends it. Throws MotionError.
void appendTimed(const PlacedArm& arm, BlendedPath path, std::span<const Move> moves, const MotionLimits& limits,
                 Trajectory& trajectory);

}  // namespace workcell
