#pragma once

#include "motion/move.hpp"
#include "motion/placed_arm.hpp"
#include "motion/spline.hpp"

namespace workcell {

/// The joint path that keeps the tip on a curve's points, and as near to its rotation as the arm can and `freedom`
/// asks. It stays on the branch of `start`. Throws MotionError; collisions are not checked.
JointPath followLoosely(const PlacedArm& arm, const VecX& start, const PoseCurve& curve, const PoseFreedom& freedom);

}  // namespace workcell
