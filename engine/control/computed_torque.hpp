#pragma once

#include "control/controller.hpp"
#include "dynamics/mass_matrix.hpp"

namespace workcell {

/// Inverse-dynamics control with a disturbance observer:
///   τ = M(q) (q̈ᵣ + 2ζω ė + ω² e) + C(q, q̇) q̇ + g(q) + friction − d
///
///   q, qᵣ, e   the measured and reference positions, and e = qᵣ − q
///   M, C, g    the model's mass matrix with rotors, Coriolis matrix and gravity torque, with the payload
///   ω, ζ       Gains::bandwidth and Gains::dampingRatio
///   d          the observer's estimate of the torque that the model does not explain; zero without Gains::integral
///
/// With an exact model, each joint's error obeys ë + 2ζω ė + ω² e = 0. The observer removes steady error as an
/// integrator would, and cannot wind up, because it works from the torque after clamping. With ArmState::cancelContact,
/// the measured contact torque is subtracted too.
///
/// Assumes rigid links, exact q and q̇, an arm that starts at rest, ω × step well under 1, and that each torque it
/// returns is applied for one step. Throws nothing.
class ComputedTorque final : public Controller {
 public:
  ComputedTorque(ArmModel model, const Gains& gains);

  void setPayload(const Inertia& payload, const VecX& q) override;
  void restart(const ArmState& state) override;
  void computeTorque(const ArmState& state, const Reference& reference, VecX& tau) override;

 private:
  void computeInertia(const Robot& robot, const VecX& q);

  ArmModel model_;
  Gains gains_;
  Robot loaded_;
  Robot forFeedback_;
  double observerRate_;
  NewtonEulerScratch newtonEuler_;
  CompositeBodyScratch composite_;
  MatX inertia_;
  VecX feedForward_, correction_, accelerationError_, disturbance_, expectedSpeed_, lastFeedback_;
};

}  // namespace workcell
