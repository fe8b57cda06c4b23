#pragma once

#include "actions/motion_plan.hpp"

namespace workcell {

inline constexpr double kSearchDepth = 0.025;  ///< how far past the plane a pen looks for its surface

/// The planned motion for one stroke. Both parts lie at one height over the plane: force control does the rest.
struct StrokePlan {
  Trajectory travel;  ///< to its start
  Trajectory trace;
};

struct DrawPlan {
  Pose plane;
  double height = 0;
  std::vector<StrokePlan> strokes;
  Permit permit;  ///< for the pen to press on the surfaces under the drawing
};

/// Plans the whole drawing before the arm moves. Throws MotionError, or RunError for something in the pen's way.
DrawPlan planDrawing(Actor& actor, const DrawStep& draw);

}  // namespace workcell
