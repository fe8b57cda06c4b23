#pragma once

#include "control/controller.hpp"

namespace workcell {

/// A loop for each joint on its own: tau = I (2ζω ė + ω² e + ω³/8 ∫e), plus g(q) with gravity compensation.
/// I is the joint's inertia in the pose where the run starts.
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
