#include "motion/paths/pose_follower.hpp"

#include <Eigen/Cholesky>

namespace workcell {
namespace {

using Gram = Eigen::Matrix<double, 6, 6>;

constexpr double kLever = 0.3;  // m; turns a rotation error into a length, to weigh it against position
constexpr double kLeastDamping = 1e-13;
constexpr double kWeak = 1e-4;  ///< m of the tip for a radian of the joints

Vec6 solveDamped(const Gram& gram, double damping, const Vec6& right) {
  return (gram + damping * Gram::Identity()).llt().solve(right);
}

/// By inverse iteration, from an arbitrary vector that is unlikely to be orthogonal to the answer.
Vec6 weakestDirection(const Gram& gram) {
  constexpr int kIterations = 3;    // near a singularity, one direction is far weaker than the rest
  constexpr double kShift = 1e-10;  // keeps a singular matrix solvable
  Vec6 direction(0.31, -0.47, 0.59, 0.23, -0.71, 0.43);
  for (int i = 0; i < kIterations; ++i) direction = solveDamped(gram, kShift, direction).normalized();
  return direction;
}

}  // namespace

PoseFollower::PoseFollower(const PlacedArm& arm, bool freeRoll)
    : chain_(arm.robot, arm.tip), X_RW_(arm.X_WR.inverse()), freeRoll_(freeRoll) {}

Vec6 PoseFollower::error(const VecX& q, const Pose& X_WT) {
  const Pose actual = chain_.tipPose(q, poses_);
  const Pose wanted = X_RW_ * X_WT;
  toolAxis_ = actual.R.col(2);
  Vec6 result = poseError(actual, wanted);
  if (freeRoll_) result.tail<3>() = shortestTurnVector(toolAxis_, wanted.R.col(2));
  result.tail<3>() *= kLever;
  return result;
}

/// Returns J Jᵀ. A free roll is taken out of J and given unit weight here, so that it does not count as singular.
PoseFollower::Mat6 PoseFollower::linearise() {
  chain_.jacobian(poses_, jacobian_);
  Vec6 roll = Vec6::Zero();
  if (freeRoll_) roll.tail<3>() = toolAxis_;
  Mat6 gram = roll * roll.transpose();
  for (auto column : jacobian_.colwise()) {
    column.tail<3>() *= kLever;
    column -= roll.dot(column) * roll;
    gram += column * column.transpose();
  }
  return gram;
}

VecX PoseFollower::step(const VecX& q, const Vec6& error) {
  constexpr double kLimitZone = 0.4;          // rad; a joint this near its limit starts to be spared
  constexpr double kNearlyWeak = 30 * kWeak;  // wider than `singular`, as a path drifts a little off the singularity
  constexpr double kErrorDamping = 0.1;       // damps steps far from the target, and vanishes on it
  constexpr double kLeastWeight = 1e-6;       // lets a joint at its limit move if nothing else can
  Mat6 gram = linearise();
  if (ignoreWeakest_) {
    const Vec6 weakest = weakestDirection(gram);
    if (weakest.dot(gram * weakest) < square(kNearlyWeak)) gram += weakest * weakest.transpose();
  }
  const double damping = kLeastDamping + kErrorDamping * error.squaredNorm();
  const auto& coordinates = chain_.coordinates();
  Vec6 pull = solveDamped(gram, damping, error);
  VecX weights = VecX::Ones(jacobian_.cols());
  if (jacobian_.cols() > (freeRoll_ ? 5 : 6)) {
    // A redundant arm spares the joints that are heading for a limit.
    for (int i = 0; i < jacobian_.cols(); ++i) {
      const auto& coordinate = coordinates[i];
      const double limit = jacobian_.col(i).dot(pull) > 0 ? coordinate.upper : coordinate.lower;
      const double room = std::min(std::abs(limit - q[coordinate.index]) / (kLimitZone * coordinate.unit), 1.0);
      weights[i] = std::max(square(room * (2 - room)), kLeastWeight);
      gram -= (1 - weights[i]) * jacobian_.col(i) * jacobian_.col(i).transpose();
    }
    pull = solveDamped(gram, damping, error);
  }
  VecX result = VecX::Zero(q.size());
  for (int i = 0; i < jacobian_.cols(); ++i) result[coordinates[i].index] = weights[i] * jacobian_.col(i).dot(pull);
  return result;
}

bool PoseFollower::singular(const VecX& q) {
  error(q, {});
  const Mat6 gram = linearise();
  const Vec6 weakest = weakestDirection(gram);
  return weakest.dot(gram * weakest) < square(kWeak);
}

double PoseFollower::miss(const VecX& q, const Pose& X_WT) { return error(q, X_WT).norm(); }

void PoseFollower::predict(VecX& q, const Pose& X_WT) {
  const Vec6 whole = error(q, X_WT);
  const VecX middle = q + step(q, whole) / 2;
  error(middle, X_WT);
  q += step(middle, whole);
}

double PoseFollower::correct(VecX& q, const Pose& X_WT, int mostSteps) {
  constexpr double kExact = 1e-11;
  constexpr double kLongestStep = 0.3;  // rad; the Jacobian holds no farther
  Vec6 left = error(q, X_WT);
  for (int i = 0; i < mostSteps && left.norm() > kExact; ++i) {
    const VecX change = step(q, left);
    q += std::min(1.0, kLongestStep / change.norm()) * change;
    left = error(q, X_WT);
    if (change.norm() < kExact) break;
  }
  return left.norm();
}

}  // namespace workcell
