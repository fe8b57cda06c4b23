#pragma once

#include "control/controller.hpp"

namespace workcell {

/// A value for each coordinate, which is NaN where Pid is to choose it; or empty for none.
struct JointGains {
  VecX kp, ki, kd;
};

/// A loop for each joint on its own:
///   τ = kp e + kd ė + ki ∫e + g(q),   by default with   kp = I ω²,   kd = 2ζω I,   ki = kp ω/8
///
///   e      the reference position less the measured one
///   I      the joint's diagonal entry of the mass matrix at the constructor's `q`, with its rotor and no payload
///   ω, ζ   Gains::bandwidth and Gains::dampingRatio; for a joint whose kp is given, ω = √(kp / I)
///   g      the model's gravity torque with the payload; zero without `gravityCompensation`
///
/// The integral needs Gains::integral, and pauses while the torque is clamped, so it does not wind up. With
/// ArmState::cancelContact, the measured contact torque is subtracted too.
///
/// Assumes that inertia stays near I and that ω × step is well under 1. Coupling between joints, friction and the
/// reference's acceleration are left to feedback, so the error grows in fast moves. Throws nothing.
class Pid final : public Controller {
 public:
  Pid(ArmModel model, const Gains& gains, bool gravityCompensation, const VecX& q, const JointGains& given = {});

  void setPayload(const Inertia& payload, const VecX& q) override;
  void computeTorque(const ArmState& state, const Reference& reference, VecX& tau) override;

 private:
  ArmModel model_;
  bool gravityCompensation_;
  Robot loaded_;
  NewtonEulerScratch newtonEuler_;
  VecX kp_, ki_, kd_;
  VecX integral_, gravity_, rest_;
};

}  // namespace workcell
