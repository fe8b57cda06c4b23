#include "kinematics/manipulability.hpp"

#include <Eigen/Jacobi>
#include <algorithm>
#include <utility>

namespace workcell {
namespace {

/// A singular value so far below the largest is rounding, or a right angle written with ten digits.
constexpr double kLostDirection = 1e-9;

/// Turns J and the twist alike until J's rows are orthogonal. Their lengths are then its singular values.
void makeRowsOrthogonal(Jacobian& J, Vec6& twist) {
  constexpr int kMostSweeps = 12;
  constexpr double kOrthogonal = 1e-15;
  const double noise = square(kOrthogonal) * J.squaredNorm();
  bool turned = true;
  for (int sweep = 0; sweep < kMostSweeps && std::exchange(turned, false); ++sweep) {
    for (int i = 0; i < 6; ++i) {
      for (int j = 0; j < i; ++j) {
        const double first = J.row(i).squaredNorm();
        const double second = J.row(j).squaredNorm();
        const double shared = J.row(i).dot(J.row(j));
        if (std::min(first, second) <= noise || square(shared) <= square(kOrthogonal) * first * second) continue;
        Eigen::JacobiRotation<double> rotation;
        rotation.makeJacobi(first, shared, second);
        J.applyOnTheLeft(i, j, rotation.adjoint());
        twist.applyOnTheLeft(i, j, rotation.adjoint());
        turned = true;
      }
    }
  }
}

}  // namespace

double Manipulability::condition() const {
  return weakest > kLostDirection * strongest ? strongest / weakest : kInfinity;
}

Manipulability manipulability(Jacobian J, int joints) { return manipulabilityInPlace(J, joints); }

Manipulability manipulabilityInPlace(Jacobian& J, int joints) {
  if (joints == 0) return {};
  Vec6 values = Vec6::Zero();
  makeRowsOrthogonal(J, values);
  values = J.rowwise().norm();
  std::sort(values.begin(), values.end(), std::greater());
  const int count = std::min(joints, 6);
  return {values.head(count).prod(), values[count - 1], values[0]};
}

VecX jointSpeedsFor(Jacobian J, Vec6 twist, double damping) {
  makeRowsOrthogonal(J, twist);
  const Vec6 values = J.rowwise().norm();
  VecX speeds = VecX::Zero(J.cols());
  for (int i = 0; i < 6; ++i) {
    if (values[i] > kLostDirection * values.maxCoeff())
      speeds += twist[i] / (square(values[i]) + square(damping)) * J.row(i).transpose();
  }
  return speeds;
}

}  // namespace workcell
