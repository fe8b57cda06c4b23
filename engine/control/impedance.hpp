#pragma once

#include <Eigen/Cholesky>

#include "control/controller.hpp"
#include "dynamics/mass_matrix.hpp"
#include "kinematics/jacobian.hpp"

namespace workcell {

/// Makes the TCP a spring about its reference: at rest a wrench F moves it by K⁻¹F.
///   τ = M(q) q̈ᵣ + C(q, q̇) q̇ + g(q) + friction + JᵀK x + D ė,   D = ζ (ω₀ M + JᵀKJ / ω₀)
///
///   M, C, g   the model's mass matrix with rotors, Coriolis matrix and gravity torque, with the payload
///   J, x      the TCP's Jacobian, and the way from its pose to the reference's, in the root's axes
///   ė         the reference's joint speeds less the measured ones
///   K         the diagonal `stiffness`: three in N/m, then three in N·m/rad
///   ζ, ω₀     `dampingRatio`, and a fixed frequency at which that ratio is met exactly
///
/// This Rayleigh damping gives every mode a ratio of at least ζ. Applied explicitly it would make a light wrist
/// unstable, so the law is solved for the end of the step. A weak spring holds the joints that do not move the tool.
///
/// Assumes small rotation errors, and that ArmState::contactTorque is measured in every step. It has no integrator,
/// so a wrong model leaves a steady offset. Throws nothing.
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
