#pragma once

#include "dynamics/root_frame_body.hpp"

namespace workcell {

/// Scratch memory, so that calls do not allocate. It serves any robot with the same number of bodies.
struct CompositeBodyScratch {
  explicit CompositeBodyScratch(const Robot& robot) : bodies(robot.bodyCount()) {}
  std::vector<RootFrameBody> bodies;  ///< each ends up with the inertia of all that it carries
};

/// The composite-rigid-body method: both triangles of M(q), with mimic joints folded into their leader.
/// No allocation once M has the robot's size.
void massMatrix(const Robot& robot, CompositeBodyScratch& scratch, const VecX& q, MatX& M);

}  // namespace workcell
