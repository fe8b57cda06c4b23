#include "kinematics/manipulability.hpp"

#include <Eigen/Jacobi>
#include <algorithm>

namespace workcell {

Manipulability manipulability(Jacobian J, int joints) {
  if (joints == 0) return {};
  // Once rotations have made the rows orthogonal, their lengths are the singular values.
  for (int sweep = 0; sweep < 12; ++sweep) {
    for (int i = 0; i < 6; ++i) {
      for (int j = 0; j < i; ++j) {
        Eigen::JacobiRotation<double> rotation;
        rotation.makeJacobi(J.row(i).squaredNorm(), J.row(i).dot(J.row(j)), J.row(j).squaredNorm());
        J.applyOnTheLeft(i, j, rotation.adjoint());
      }
    }
  }
  Vec6 values = J.rowwise().norm();
  std::sort(values.begin(), values.end(), std::greater());
  const int count = std::min(joints, 6);
  return {values.head(count).prod(), values[count - 1]};
}

}  // namespace workcell
