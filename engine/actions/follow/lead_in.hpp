#pragma once

#include "actions/follow/tool_path.hpp"
#include "actions/motion_plan.hpp"

namespace workcell {

/// The way to the start of a process path. It has no moves if the tool is there.
struct LeadIn {
  MotionPlan plan;
  bool freeRoll = false;  ///< as the step asks, or as an arm with few joints needs
};

/// `X_WF` is where the robot takes the path's frame to be, and the tool stops `hover` short of the first pose. On work
/// that stands still the whole path is checked first, from a configuration that can do it all. Throws MotionError.
LeadIn planLeadIn(Actor& actor, const FollowStep& step, const ToolPath& path, const Pose& X_WF, double hover);

}  // namespace workcell
