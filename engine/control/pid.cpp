#include "control/pid.hpp"

#include "dynamics/drivetrain_dynamics.hpp"
#include "dynamics/mass_matrix.hpp"

namespace workcell {

Pid::Pid(ArmModel model, const Gains& gains, bool gravityCompensation, const VecX& q, const JointGains& given)
    : model_(std::move(model)),
      gravityCompensation_(gravityCompensation),
      loaded_(*model_.robot),
      newtonEuler_(loaded_) {
  constexpr double kIntegralRateRatio = 0.125;  // of the bandwidth; slow enough to cost little damping
  kp_ = ki_ = kd_ = integral_ = gravity_ = rest_ = VecX::Zero(loaded_.dof());
  CompositeBodyScratch composite(loaded_);
  MatX M;
  massMatrix(loaded_, composite, q, M);
  addRotorInertia(loaded_, M);
  for (const int j : model_.joints) {
    const auto isGiven = [j](const VecX& values) { return values.size() > 0 && !std::isnan(values[j]); };
    const double inertia = M(j, j);
    const double omega = isGiven(given.kp) ? std::sqrt(given.kp[j] / inertia) : gains.bandwidth;
    kp_[j] = isGiven(given.kp) ? given.kp[j] : inertia * square(omega);
    kd_[j] = isGiven(given.kd) ? given.kd[j] : inertia * 2 * gains.dampingRatio * omega;
    if (gains.integral) ki_[j] = isGiven(given.ki) ? given.ki[j] : kIntegralRateRatio * omega * kp_[j];
  }
}

void Pid::setPayload(const Inertia& payload, const VecX& /*q*/) {
  loaded_ = model_.robot->withPayload(model_.tcp, payload);
}

void Pid::computeTorque(const ArmState& state, const Reference& reference, VecX& tau) {
  if (gravityCompensation_) {
    inverseDynamics(loaded_, newtonEuler_, state.q, rest_, rest_, gravity_, {.acceleration = state.root.acceleration});
  }
  for (const int j : model_.joints) {
    const double error = reference.q[j] - state.q[j];
    const double spring = kp_[j] * error;
    const double damper = kd_[j] * (reference.qd[j] - state.qd[j]);
    const double wanted =
        gravity_[j] + spring + damper + integral_[j] - (reference.cancelContact ? state.contactTorque[j] : 0);
    const double limit = loaded_.joint(j).effortAt(state.qd[j]);
    tau[j] = std::clamp(wanted, -limit, limit);
    if (tau[j] == wanted) integral_[j] += ki_[j] * error * model_.step;
  }
}

}  // namespace workcell
