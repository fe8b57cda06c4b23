#pragma once

#include "core/quad.hpp"
#include "model/robot.hpp"

namespace workcell {

/// What the root link undergoes, in its own axes. The default is at rest with z up.
struct RootMotion {
  Vec3 angularVelocity = Vec3::Zero();
  Vec3 angularAcceleration = Vec3::Zero();
  Vec3 acceleration = Vec3(0, 0, kGravity);  ///< of its origin, minus gravity: what an accelerometer reads
};

/// Scratch memory, so that calls do not allocate. It serves any robot with the same number of bodies.
struct NewtonEulerScratch {
  /// In the body's own frame.
  struct BodyState {
    QuadPose X_PB;
    Quad angularVelocity, angularAcceleration, acceleration, force, moment;
  };

  explicit NewtonEulerScratch(const Robot& robot) : bodies(robot.bodyCount()) {}
  std::vector<BodyState> bodies;
};

/// Recursive Newton–Euler: tau = M(q) qdd + C(q, qd) qd + g(q), without joint friction.
/// A mimic joint's torque is carried by its leader.
void inverseDynamics(const Robot& robot, NewtonEulerScratch& scratch, const VecX& q, const VecX& qd, const VecX& qdd,
                     VecX& tau, const RootMotion& root = {});

/// After `inverseDynamics`: the force, then the moment, that the mounting must put on the root, in the root's frame.
Vec6 rootWrench(const Robot& robot, const NewtonEulerScratch& scratch);

}  // namespace workcell
