#pragma once

#include "control/controller.hpp"

namespace workcell {

/// A loop for each joint on its own:
///   τ = I (2ζω ė + ω² e + ω³/8 ∫e) + g(q)
///
///   e      the reference position less the measured one
///   I      the joint's diagonal entry of the mass matrix at the constructor's `q`, with its rotor and no payload
///   ω, ζ   Gains::bandwidth and Gains::dampingRatio
///   g      the model's gravity torque with the payload; zero without `gravityCompensation`
///
/// The integral needs Gains::integral, and pauses while the torque is clamped, so it does not wind up. With
/// ArmState::cancelContact, the measured contact torque is subtracted too.
///
/// Assumes that inertia stays near I and that ω × step is well under 1. Coupling between joints, friction and the
/// reference's acceleration are left to feedback, so the error grows in fast moves. Throws nothing.
class Pid final : public Controller {
 public:
  Pid(ArmModel model, const Gains& gains, bool gravityCompensation, const VecX& q);

  void setPayload(const Inertia& payload, const VecX& q) override;
  void computeTorque(const ArmState& state, const Reference& reference, VecX& tau) override;

 private:
  ArmModel model_;
  Gains gains_;
  bool gravityCompensation_;
  Robot loaded_;
  NewtonEulerScratch newtonEuler_;
  VecX inertia_, integral_, gravity_, rest_;
};

}  // namespace workcell
