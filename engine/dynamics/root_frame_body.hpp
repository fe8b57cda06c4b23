#pragma once

#include "core/spatial.hpp"
#include "model/robot.hpp"

namespace workcell {

/// A body's joint and inertia, about the root's origin and in its axes.
struct RootFrameBody {
  QuadPose X_RB = QuadPose::of({});
  Spatial axis;  ///< S: its velocity for a unit speed of its coordinate
  QuadInertia inertia;

  /// Works out the rest from X_RB.
  WORKCELL_INLINE void describe(const Body& body) {
    axis = Spatial::ofJoint(X_RB, body.slides) * body.multiplier;
    inertia = QuadInertia::of(X_RB, body.inertia);
  }
};

}  // namespace workcell
