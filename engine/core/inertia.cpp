#include "core/inertia.hpp"

#include <Eigen/Eigenvalues>

namespace workcell {

Inertia operator*(const Pose& X_AB, const Inertia& inertia) {
  return {inertia.mass, X_AB * inertia.com, X_AB.R * inertia.tensor * X_AB.R.transpose()};
}

Inertia operator+(const Inertia& a, const Inertia& b) {
  const double mass = a.mass + b.mass;
  if (mass == 0) return {0, Vec3::Zero(), a.tensor + b.tensor};
  const Mat3 apart = skew(b.com - a.com);
  return {mass, a.com + b.mass / mass * (b.com - a.com), a.tensor + b.tensor - a.mass * b.mass / mass * apart * apart};
}

Inertia operator*(double factor, const Inertia& inertia) {
  return {factor * inertia.mass, inertia.com, factor * inertia.tensor};
}

PrincipalAxes principalAxes(const Inertia& inertia) {
  if (inertia.tensor.isDiagonal(1e-15)) return {translation(inertia.com), inertia.tensor.diagonal()};
  const Eigen::SelfAdjointEigenSolver<Mat3> solver(inertia.tensor);
  Mat3 R = solver.eigenvectors();
  if (R.determinant() < 0) R.col(2) *= -1;
  return {{R, inertia.com}, solver.eigenvalues()};
}

}  // namespace workcell
