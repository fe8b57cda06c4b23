#pragma once

#include "scene/robot_spec.hpp"

namespace workcell {

// How a stranger's arm is best stood and fitted out, from its geometry alone.

/// The farthest that its TCP gets from its root's z axis, among these points.
double reachOf(const std::vector<Vec3>& points);

/// Where a tool is bolted in the tip link of an arm with none: at the arm's end, pointing out along its last axis.
Pose toolMount(const RobotSpec& arm);

/// Joint positions in whole degrees or millimetres that are free of self-collision, and away from limits and singular
/// poses. They are the arm's own start if that is such a pose, or its file's home.
VecX goodStart(const RobotSpec& arm);

}  // namespace workcell
