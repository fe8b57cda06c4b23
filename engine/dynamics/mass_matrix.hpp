#pragma once

#include "model/robot.hpp"

namespace workcell {

/// Scratch memory, so that calls do not allocate. It serves any robot with the same number of bodies.
struct CompositeBodyScratch {
  /// A body and all that it carries, about the root's origin and in the root's axes.
  struct BodyState {
    Pose X_RB;
    Vec3 angular, linear;  ///< its motion for a unit speed of its joint
    double mass = 0;
    Vec3 firstMoment;
    Mat3 tensor;
  };

  explicit CompositeBodyScratch(const Robot& robot) : bodies(robot.bodyCount()) {}
  std::vector<BodyState> bodies;
};

/// The composite-rigid-body method: both triangles of M(q), with mimic joints folded into their leader.
/// No allocation once M has the robot's size.
void massMatrix(const Robot& robot, CompositeBodyScratch& scratch, const VecX& q, MatX& M);

}  // namespace workcell
