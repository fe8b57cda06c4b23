#pragma once

#include "dynamics/inverse_dynamics.hpp"
#include "dynamics/mass_matrix.hpp"

namespace workcell {

/// Scratch memory, so that calls do not allocate. It serves any robot with the same bodies and coordinates.
struct ArticulatedBodyScratch {
  struct BodyState {
    /// Articulated, by columns: what the body feels like with its outer joints free.
    std::array<Spatial, 6> inertia;
    Spatial force, acceleration;
    Spatial coupling;  ///< I S / (Sᵀ I S)
  };

  explicit ArticulatedBodyScratch(const Robot& robot)
      : newtonEuler(robot), composite(robot), bodies(robot.bodyCount()), zero(VecX::Zero(robot.dof())) {}
  NewtonEulerScratch newtonEuler;
  CompositeBodyScratch composite;
  std::vector<BodyState> bodies;
  VecX zero, bias;
  MatX M;
};

/// The qdd that tau causes, without joint friction, by the articulated-body method. Mimic joints tie distant bodies
/// together, which that recursion cannot express, so a robot that has them is solved through its mass matrix.
/// False, with qdd undefined, if a joint moves no inertia.
[[nodiscard]] bool forwardDynamics(const Robot& robot, ArticulatedBodyScratch& scratch, const VecX& q, const VecX& qd,
                                   const VecX& tau, VecX& qdd, const RootMotion& root = {});

}  // namespace workcell
