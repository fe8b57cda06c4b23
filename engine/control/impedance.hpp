#pragma once

#include <Eigen/Cholesky>

#include "control/controller.hpp"
#include "dynamics/mass_matrix.hpp"
#include "kinematics/jacobian.hpp"

namespace workcell {

/// Makes the TCP a spring about its reference: at rest a wrench F moves it by K⁻¹F, in the root's axes.
///   tau = inverse dynamics of the reference + JᵀK e + D ė,   D = ζ (ω₀ M + JᵀKJ / ω₀)
/// That D damps every mode by at least ζ. A wrist is too light for it at any usable step, so the law is solved for the
/// end of the step, with the measured contact torque. A weak spring holds the joints that do not move the tool.
class Impedance final : public Controller {
 public:
  Impedance(ArmModel model, const Vec6& stiffness, double dampingRatio);

  void setPayload(const Inertia& payload, const VecX& q) override;
  void computeTorque(const ArmState& state, const Reference& reference, VecX& tau) override;

 private:
  void computeStiffness(const ArmState& state, const Reference& reference);

  ArmModel model_;
  Vec6 stiffness_;
  double dampingRatio_;
  Robot loaded_;
  NewtonEulerScratch newtonEuler_;
  CompositeBodyScratch composite_;
  BodyPoses poses_;
  Jacobian jacobian_;
  MatX inertia_, jointStiffness_, posture_, system_;
  Eigen::LLT<MatX> factors_;
  VecX driven_, feedForward_, spring_, error_, acceleration_;
};

}  // namespace workcell
