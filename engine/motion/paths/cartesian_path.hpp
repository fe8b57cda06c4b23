#pragma once

#include "kinematics/inverse.hpp"
#include "motion/move.hpp"
#include "motion/placed_arm.hpp"
#include "motion/spline.hpp"

namespace workcell {

/// The joint path that takes the tip along a curve, on the branch of `start`. Where a singularity requires it, a leg
/// turns the joints while the tip stands still. Throws MotionError; collisions are not checked.
JointPath followCurve(const PlacedArm& arm, InverseKinematics& ik, const VecX& start, const PoseCurve& curve);

}  // namespace workcell
