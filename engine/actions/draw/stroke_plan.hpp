#pragma once

#include "actions/motion_plan.hpp"

namespace workcell {

/// The planned motion for one stroke. Both parts lie at one height over the plane: force control does the rest.
struct StrokePlan {
  Trajectory travel;  ///< to its start
  Trajectory trace;
};

struct DrawPlan {
  Pose plane;
  double height = 0;
  std::vector<StrokePlan> strokes;
};

/// Plans the whole drawing before the arm moves. Throws MotionError.
DrawPlan planDrawing(Actor& actor, const DrawStep& draw);

}  // namespace workcell
