#include "control/impedance.hpp"

#include "dynamics/drivetrain_dynamics.hpp"

namespace workcell {

Impedance::Impedance(ArmModel model, const Vec6& stiffness, double dampingRatio)
    : model_(std::move(model)),
      stiffness_(stiffness),
      dampingRatio_(dampingRatio),
      loaded_(*model_.robot),
      newtonEuler_(loaded_),
      composite_(loaded_) {
  driven_ = feedForward_ = spring_ = error_ = acceleration_ = VecX::Zero(loaded_.dof());
  for (const int j : model_.joints) driven_[j] = 1;
}

void Impedance::setPayload(const Inertia& payload, const VecX& /*q*/) {
  loaded_ = model_.robot->withPayload(model_.tcp, payload);
}

void Impedance::computeStiffness(const ArmState& state, const Reference& reference) {
  constexpr double kPostureStiffness = 50;  // N·m/rad
  constexpr double kSingular = 1e-5;        // a squared singular value below which a motion does not move the tool
  forwardKinematics(loaded_, state.q, poses_);
  linkJacobian(loaded_, poses_, model_.tcp, jacobian_);
  const Vec6 wrench = stiffness_.cwiseProduct(
      poseError(linkPose(loaded_, poses_, model_.tcp), linkPose(loaded_, reference.q, model_.tcp)));
  system_ = jacobian_.transpose().lazyProduct(jacobian_);
  system_.diagonal().array() += kSingular;
  factors_.compute(system_);
  posture_.setIdentity(loaded_.dof(), loaded_.dof());
  for (int j = 0; j < loaded_.dof(); ++j) factors_.solveInPlace(posture_.col(j));
  posture_ *= kPostureStiffness * kSingular;

  error_ = reference.q - state.q;
  jointStiffness_ = posture_;
  for (int row = 0; row < 6; ++row)
    jointStiffness_ += stiffness_[row] * jacobian_.row(row).transpose().lazyProduct(jacobian_.row(row));
  spring_ = jacobian_.transpose().lazyProduct(wrench) + posture_.lazyProduct(error_);
}

/// Implicit Euler for a, the acceleration beyond the reference's, with step h and joint stiffness Kq = JᵀKJ + posture:
///   (M + h D + h² Kq) a = spring + contact + (D + h Kq) ė,   τ = feed-forward + M a − contact
void Impedance::computeTorque(const ArmState& state, const Reference& reference, VecX& tau) {
  constexpr double kMiddleFrequency = 15;  // ω₀, rad/s
  const double step = model_.step;
  inverseDynamics(loaded_, newtonEuler_, state.q, state.qd, reference.qdd, feedForward_, state.root);
  massMatrix(loaded_, composite_, state.q, inertia_);
  addRotorInertia(loaded_, inertia_);
  computeStiffness(state, reference);

  const double byInertia = dampingRatio_ * kMiddleFrequency;
  const double byStiffness = dampingRatio_ / kMiddleFrequency + step;
  error_ = driven_.cwiseProduct(reference.qd - state.qd);
  acceleration_ = spring_ + state.contactTorque + byInertia * inertia_.lazyProduct(error_) +
                  byStiffness * jointStiffness_.lazyProduct(error_);
  acceleration_.array() *= driven_.array();
  system_ = driven_.asDiagonal() * ((1 + step * byInertia) * inertia_ + step * byStiffness * jointStiffness_) *
            driven_.asDiagonal();
  system_.diagonal().array() += 1 - driven_.array();
  factors_.compute(system_);
  factors_.solveInPlace(acceleration_);
  for (const int j : model_.joints) {
    const double wanted = feedForward_[j] + driveTrainTorque(model_, reference, j) +
                          inertia_.col(j).dot(acceleration_) - state.contactTorque[j];
    const double limit = loaded_.joint(j).effortAt(state.qd[j]);
    tau[j] = std::clamp(wanted, -limit, limit);
  }
}

}  // namespace workcell
