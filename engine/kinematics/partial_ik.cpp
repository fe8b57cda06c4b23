#include "kinematics/partial_ik.hpp"

#include <Eigen/Cholesky>
#include <algorithm>

#include "core/random.hpp"

namespace workcell {

Vec6 PartialIk::error(const Pose& X_RT, const VecX& q) {
  const Pose actual = chain_.tipPose(q, poses_);
  R_RT_ = actual.R;
  Vec6 error = Vec6::Zero();
  error.head<3>() = X_RT * freedom_.pivot - actual * freedom_.pivot;
  if (freedom_.kind == PoseFreedom::Kind::None) error.tail<3>() = poseError(actual, X_RT).tail<3>();
  if (freedom_.kind == PoseFreedom::Kind::Spin)
    error.tail<3>() = shortestTurnVector(actual.R * freedom_.axis, X_RT.R * freedom_.axis);
  return error;
}

/// At the pivot, without what is free, and with lengths in units of the chain's size.
void PartialIk::linearise() {
  chain_.jacobian(poses_, jacobian_);
  const Vec3 lever = R_RT_ * freedom_.pivot;
  const Vec3 axis = R_RT_ * freedom_.axis;
  for (int k = 0; k < jacobian_.cols(); ++k) {
    Vec3 angular = jacobian_.col(k).tail<3>();
    const Vec3 linear = (jacobian_.col(k).head<3>() + angular.cross(lever)) / chain_.size();
    if (freedom_.kind == PoseFreedom::Kind::Spin) angular -= angular.dot(axis) * axis;
    if (freedom_.kind == PoseFreedom::Kind::Rotation) angular.setZero();
    jacobian_.col(k) << linear, angular;
    jacobian_.col(k) *= chain_.coordinates()[k].unit;
  }
}

VecX PartialIk::step(const Vec6& error) const {
  constexpr double kPositionDamping = 1e-10;  // only keeps the matrix of a planar arm invertible
  constexpr double kErrorDamping = 0.1;       // shortens steps far from the goal, and vanishes on it
  constexpr double kRotationDamping = 1e-3;   // a turn that the joints can hardly give is not worth their travel
  const Vec3 shift = error.head<3>() / chain_.size();
  Mat3 gram = kPositionDamping * Mat3::Identity();
  Mat3 coupling = Mat3::Zero();  // J₁ J₂ᵀ
  for (const auto& column : jacobian_.colwise()) {
    gram += column.head<3>() * column.head<3>().transpose();
    coupling += column.head<3>() * column.tail<3>().transpose();
  }
  const Vec3 pull = (gram + kErrorDamping * shift.squaredNorm() * Mat3::Identity()).llt().solve(shift);
  const Mat3 taken = gram.llt().solve(coupling);
  const auto spare = [&](int k) -> Vec3 {  // a column of J₂ N
    return jacobian_.col(k).tail<3>() - taken.transpose() * jacobian_.col(k).head<3>();
  };
  Mat3 spareGram = kRotationDamping * Mat3::Identity();
  for (int k = 0; k < jacobian_.cols(); ++k) spareGram += spare(k) * spare(k).transpose();
  const Vec3 twist = spareGram.llt().solve(error.tail<3>() - coupling.transpose() * pull);
  VecX change(jacobian_.cols());
  for (int k = 0; k < change.size(); ++k) change[k] = jacobian_.col(k).head<3>().dot(pull) + spare(k).dot(twist);
  return change;
}

IkResult PartialIk::refine(const Pose& X_RT, const VecX& start, double margin) {
  constexpr int kMostSteps = 60;
  constexpr double kLongestStep = 0.4;  // rad; the Jacobian holds no farther
  constexpr double kSettled = 1e-10;    // rad
  const auto& coordinates = chain_.coordinates();
  std::vector<Chain::Coordinate> ranges = coordinates;
  VecX q = start;
  for (Chain::Coordinate& range : ranges) {
    q[range.index] = range.clamp(q[range.index]);
    range.lower = std::min(range.lower + margin * range.unit, q[range.index]);
    range.upper = std::max(range.upper - margin * range.unit, q[range.index]);
  }
  Vec6 left = error(X_RT, q);
  for (int i = 0; i < kMostSteps && !ranges.empty(); ++i) {
    linearise();
    VecX change = step(left);
    for (int k = 0; k < change.size(); ++k) {
      const double position = q[ranges[k].index];
      if (change[k] == 0 || (change[k] > 0 ? position < ranges[k].upper : position > ranges[k].lower)) continue;
      jacobian_.col(k).setZero();  // the other joints must make up for it
      change = step(left);
      k = -1;
    }
    const double longest = change.lpNorm<Eigen::Infinity>();
    if (!(longest > kSettled)) break;
    change *= std::min(1.0, kLongestStep / longest);
    for (int k = 0; k < change.size(); ++k)
      q[ranges[k].index] = ranges[k].clamp(q[ranges[k].index] + ranges[k].unit * change[k]);
    left = error(X_RT, q);
  }
  const double shift = left.head<3>().norm();
  const double turn = left.tail<3>().norm();
  return {std::move(q), shift, turn, shift <= kIkTolerance && turn <= freedom_.slack + kIkTolerance};
}

std::vector<IkResult> PartialIk::search(const Pose& X_RT, const VecX& near, uint64_t seed, int starts) {
  constexpr double kSame = 1e-3;         // rad
  constexpr size_t kMostSolutions = 16;  // an arm with joints to spare has no end of them
  const auto missOf = [&](const IkResult& it) { return it.positionError / chain_.size() + it.rotationError; };
  Random random(seed, "partial ik");
  std::vector<IkResult> solutions;
  IkResult closest{near};
  for (int i = 0; i < starts && solutions.size() < kMostSolutions; ++i) {
    VecX start = near;
    for (const auto& coordinate : chain_.coordinates()) {
      const auto [low, high] = coordinate.span();
      if (i > 0) start[coordinate.index] = random.uniform(low, high);
    }
    IkResult result = refine(X_RT, start);
    for (const auto& coordinate : chain_.coordinates()) {
      double& position = result.q[coordinate.index];
      position = coordinate.turnNearest(position, near[coordinate.index]).value_or(position);
    }
    if (missOf(result) < missOf(closest)) closest = result;
    const auto same = [&](const IkResult& other) { return (other.q - result.q).norm() < kSame; };
    if (result.converged && std::ranges::none_of(solutions, same)) solutions.push_back(std::move(result));
  }
  if (solutions.empty()) return {closest};
  std::ranges::stable_sort(solutions, {}, [&](const IkResult& it) { return (it.q - near).squaredNorm(); });
  return solutions;
}

}  // namespace workcell
