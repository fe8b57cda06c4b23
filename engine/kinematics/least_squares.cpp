#include "kinematics/least_squares.hpp"

#include <Eigen/Cholesky>

namespace workcell {

double DampedLeastSquares::positionWeight() const {
  constexpr double kRadiansPerChainSize = 3;  // makes the weighting independent of the robot's size
  return kRadiansPerChainSize / chain_.size();
}

double DampedLeastSquares::cost(const IkResult& result) const {
  return square(positionWeight() * result.positionError) + square(result.rotationError);
}

Vec6 DampedLeastSquares::weightedError(const Pose& X_RT, const VecX& q) {
  Vec6 error = poseError(chain_.tipPose(q, poses_), X_RT);
  error.head<3>() *= positionWeight();
  return error;
}

bool DampedLeastSquares::blocked(const Chain::Coordinate& coordinate, double position, double direction) const {
  if (mode_ == Mode::Polish) return false;
  if (mode_ == Mode::Search && coordinate.periodic && coordinate.upper - coordinate.lower >= 2 * kPi) return false;
  return direction > 0 ? position >= coordinate.upper : position <= coordinate.lower;
}

/// The weighted Jacobian at the poses last computed, without the joints that the error presses against a limit.
void DampedLeastSquares::linearise(const VecX& q, const Vec6& error) {
  chain_.jacobian(poses_, jacobian_);
  for (int k = 0; k < jacobian_.cols(); ++k) {
    const Chain::Coordinate& coordinate = chain_.coordinates()[k];
    jacobian_.col(k).head<3>() *= positionWeight();
    jacobian_.col(k) *= blocked(coordinate, q[coordinate.index], jacobian_.col(k).dot(error)) ? 0 : coordinate.unit;
  }
}

void DampedLeastSquares::takeStep(const VecX& q, const Vec6& error, double damping) {
  using Mat6 = Eigen::Matrix<double, 6, 6>;
  constexpr double kLongestSearchStep = 1.5;  // rad; a search may change branch
  constexpr double kLongestLocalStep = 0.3;   // rad; the other modes must stay on theirs
  const auto& coordinates = chain_.coordinates();
  step_.resize(jacobian_.cols());
  for (bool again = true; again;) {
    Mat6 A = damping * Mat6::Identity();
    for (const auto& column : jacobian_.colwise()) A.noalias() += column * column.transpose();
    const Vec6 weights = A.llt().solve(error);
    again = false;
    for (int k = 0; k < step_.size(); ++k) {
      step_[k] = jacobian_.col(k).dot(weights);
      if (step_[k] == 0 || !blocked(coordinates[k], q[coordinates[k].index], step_[k])) continue;
      jacobian_.col(k).setZero();  // the other joints must make up for it
      again = true;
    }
  }
  const double longest = mode_ == Mode::Search ? kLongestSearchStep : kLongestLocalStep;
  const double scale = longest / std::max(longest, step_.lpNorm<Eigen::Infinity>());
  trial_ = q;
  for (int k = 0; k < step_.size(); ++k) {
    const Chain::Coordinate& coordinate = coordinates[k];
    double position = q[coordinate.index] + scale * coordinate.unit * step_[k];
    if (mode_ == Mode::Search) position = coordinate.turnNearest(position, position).value_or(position);
    trial_[coordinate.index] = mode_ == Mode::Polish ? position : coordinate.clamp(position);
  }
}

IkResult DampedLeastSquares::solve(const Pose& X_RT, const VecX& start, Mode mode) {
  constexpr int kMostSteps = 200;
  constexpr double kGoal = square(1e-10);
  constexpr double kLeastDamping = 1e-12;  // keeps J Jᵀ + λ I positive in double precision
  constexpr double kFirstDamping = 0.1;    // Levenberg–Marquardt, with λ = mu |error|²
  constexpr double kDampingFall = 2;       // after a step that lowers the error
  constexpr double kDampingRise = 8;       // after one that does not; steep, so that few steps are wasted
  struct Patience {
    double slowRatio;  ///< a step that leaves this much of the squared error is slow
    int slowSteps;     ///< so many in a row end the attempt
  };
  constexpr Patience kSearchPatience{0.9, 4};       // a fresh start is cheaper than a slow descent
  constexpr Patience kLocalPatience{1 - 1e-6, 12};  // there is no other start to try
  mode_ = mode;
  VecX q = start;
  if (mode != Mode::Polish) {
    for (const auto& own : chain_.coordinates()) q[own.index] = own.clamp(q[own.index]);
  }
  Vec6 error = weightedError(X_RT, q);
  const Patience patience = mode == Mode::Search ? kSearchPatience : kLocalPatience;
  double mu = kFirstDamping;
  int slowSteps = 0;
  bool moved = true;
  for (int i = 0; i < kMostSteps && !chain_.bodies().empty(); ++i) {
    const double before = error.squaredNorm();
    if (!(before > kGoal) || !std::isfinite(before) || slowSteps >= patience.slowSteps) break;
    if (moved) linearise(q, error);
    takeStep(q, error, std::max(mu * before, kLeastDamping));
    const Vec6 after = weightedError(X_RT, trial_);
    slowSteps = after.squaredNorm() < patience.slowRatio * before ? 0 : slowSteps + 1;
    moved = after.squaredNorm() < before;
    mu = moved ? mu / kDampingFall : kDampingRise * std::max(mu, kLeastDamping / before);
    if (!moved) continue;
    q.swap(trial_);
    error = after;
  }
  const double positionError = error.head<3>().norm() / positionWeight();
  const double rotationError = error.tail<3>().norm();
  return {std::move(q), positionError, rotationError, positionError <= kIkTolerance && rotationError <= kIkTolerance};
}

}  // namespace workcell
