#pragma once

#include "motion/move.hpp"

namespace workcell {

PoseCurve lineBetween(const Pose& from, const Pose& to);

/// Along the circle through three points; a whole circle has no plane, so it takes two arcs. Throws MotionError.
PoseCurve arcBetween(const Pose& from, const Vec3& via, const Pose& to);

}  // namespace workcell
