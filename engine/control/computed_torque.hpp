#pragma once

#include "control/controller.hpp"
#include "dynamics/mass_matrix.hpp"

namespace workcell {

/// tau = M(q) (qdd_ref + 2ζω ė + ω² e) + C(q, qd) qd + g(q) + friction − d
/// An observer estimates d, the torque that the model does not explain, from the torque really applied. It removes
/// steady error as an integrator would, and cannot wind up.
class ComputedTorque final : public Controller {
 public:
  ComputedTorque(ArmModel model, const Gains& gains);

  void setPayload(const Inertia& payload, const VecX& q) override;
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
