#include "control/computed_torque.hpp"

#include <Eigen/Cholesky>

#include "dynamics/drivetrain_dynamics.hpp"

namespace workcell {
namespace {

/// Of the bandwidth. The observer is slower than the position loop, so that the two do not fight.
constexpr double kObserverRateRatio = 0.5;

}  // namespace

ComputedTorque::ComputedTorque(ArmModel model, const Gains& gains)
    : model_(std::move(model)),
      gains_(gains),
      loaded_(*model_.robot),
      forFeedback_(loaded_),
      observerRate_(kObserverRateRatio * gains.bandwidth),
      newtonEuler_(loaded_),
      composite_(loaded_),
      inertia_(loaded_.dof(), loaded_.dof()) {
  feedForward_ = correction_ = accelerationError_ = disturbance_ = expectedSpeed_ = lastFeedback_ =
      VecX::Zero(loaded_.dof());
}

void ComputedTorque::computeInertia(const Robot& robot, const VecX& q) {
  massMatrix(robot, composite_, q, inertia_);
  addRotorInertia(robot, inertia_);
}

void ComputedTorque::setPayload(const Inertia& payload, const VecX& q) {
  // A part is not rigid in the pads. If it slips, gains scaled for its inertia act on the light wrist alone and make
  // it unstable. So feedback counts only a fraction of a large payload; the feed-forward counts all of it.
  constexpr double kMostAddedInertia = 3;  // times the bare arm's, as trace(M⁻¹ ΔM)
  loaded_ = model_.robot->withPayload(model_.tcp, payload);
  computeInertia(*model_.robot, q);
  const MatX bare = inertia_(model_.joints, model_.joints);
  computeInertia(loaded_, q);
  const MatX added = inertia_(model_.joints, model_.joints) - bare;
  const double ratio = bare.llt().solve(added).trace();
  const double payloadFraction = ratio > kMostAddedInertia ? kMostAddedInertia / ratio : 1;
  forFeedback_ = model_.robot->withPayload(model_.tcp, payloadFraction * payload);
  observerRate_ = kObserverRateRatio * gains_.bandwidth * (1 + payloadFraction * ratio) / (1 + ratio);
}

void ComputedTorque::restart(const ArmState& state) {
  expectedSpeed_ = state.qd;
  disturbance_.setZero();
  lastFeedback_.setZero();
}

/// The disturbance observer. The arm obeys M q̈ + C q̇ + g + friction = τ + d, and the feed-forward τff is the left side
/// at q̈ᵣ. Subtracting one from the other, for the last step:
///   d = M (q̈ − q̈ᵣ) − (τ − τff),   with q̈ from the change in measured speed
/// The estimate follows that through a first-order filter of rate L:
///   estimate ← estimate + L step (d − estimate)
[[gnu::flatten]] void ComputedTorque::computeTorque(const ArmState& state, const Reference& reference, VecX& tau) {
  const double omega = gains_.bandwidth;
  inverseDynamics(loaded_, newtonEuler_, state.q, state.qd, reference.qdd, feedForward_, state.root);
  computeInertia(forFeedback_, state.q);
  for (const int j : model_.joints) {
    correction_[j] =
        omega * (omega * (reference.q[j] - state.q[j]) + 2 * gains_.dampingRatio * (reference.qd[j] - state.qd[j]));
    accelerationError_[j] = (state.qd[j] - expectedSpeed_[j]) / model_.step;
    expectedSpeed_[j] = state.qd[j] + model_.step * reference.qdd[j];
  }
  for (const int j : model_.joints) {
    const double limit = loaded_.joint(j).effortAt(state.qd[j]);
    const double feedForward = feedForward_[j] + driveTrainTorque(model_, reference, j) -
                               (reference.cancelContact ? state.contactTorque[j] : 0);
    if (gains_.integral) {
      const double unexplained = inertia_.col(j).dot(accelerationError_) - lastFeedback_[j];
      disturbance_[j] += observerRate_ * model_.step * (unexplained - disturbance_[j]);
    }
    tau[j] = std::clamp(feedForward + inertia_.col(j).dot(correction_) - disturbance_[j], -limit, limit);
    lastFeedback_[j] = tau[j] - feedForward;
  }
}

}  // namespace workcell
