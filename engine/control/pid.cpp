#include "control/pid.hpp"

#include "dynamics/drivetrain_dynamics.hpp"
#include "dynamics/mass_matrix.hpp"

namespace workcell {

Pid::Pid(ArmModel model, const Gains& gains, bool gravityCompensation, const VecX& q)
    : model_(std::move(model)),
      gains_(gains),
      gravityCompensation_(gravityCompensation),
      loaded_(*model_.robot),
      newtonEuler_(loaded_) {
  integral_ = gravity_ = rest_ = VecX::Zero(loaded_.dof());
  CompositeBodyScratch composite(loaded_);
  MatX M;
  massMatrix(loaded_, composite, q, M);
  addRotorInertia(loaded_, M);
  inertia_ = M.diagonal();
}

void Pid::setPayload(const Inertia& payload, const VecX& /*q*/) {
  loaded_ = model_.robot->withPayload(model_.tcp, payload);
}

void Pid::computeTorque(const ArmState& state, const Reference& reference, VecX& tau) {
  constexpr double kIntegralRateRatio = 0.125;  // of the bandwidth; slow enough to cost little damping
  const double omega = gains_.bandwidth;
  if (gravityCompensation_) {
    inverseDynamics(loaded_, newtonEuler_, state.q, rest_, rest_, gravity_, {.acceleration = state.root.acceleration});
  }
  for (const int j : model_.joints) {
    const double spring = inertia_[j] * square(omega) * (reference.q[j] - state.q[j]);
    const double damper = inertia_[j] * 2 * gains_.dampingRatio * omega * (reference.qd[j] - state.qd[j]);
    const double wanted =
        gravity_[j] + spring + damper + integral_[j] - (reference.cancelContact ? state.contactTorque[j] : 0);
    const double limit = loaded_.joint(j).effortAt(state.qd[j]);
    tau[j] = std::clamp(wanted, -limit, limit);
    if (gains_.integral && tau[j] == wanted) integral_[j] += kIntegralRateRatio * omega * spring * model_.step;
  }
}

}  // namespace workcell
