#pragma once

#include "actions/handling/handling.hpp"

namespace workcell {

/// m. A part that cannot be lifted clear is moved along this far above what it stands on.
inline constexpr double kSlideHeight = 0.005;

struct PlacePlan {
  MotionPlan approach;
  double opening = 0;
  std::vector<Move> retreat;
  Pose X_WO;  ///< where the part is to go
  Pose X_TO;  ///< where the robot takes it to be in the tool
};

/// `wasIdle` says that the last step was another tool's. Throws MotionError.
PlacePlan planPlace(Actor& actor, const PlaceStep& place, BodyId part, bool wasIdle);

}  // namespace workcell
