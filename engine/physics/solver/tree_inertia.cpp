#include "physics/solver/tree_inertia.hpp"

#include <utility>

namespace workcell {

void TreeInertia::compute(const std::vector<SolverBody::Axis>& axes, const VecX& change, MatX& M, VecX& impulse) {
  M.setZero();
  impulse.setZero();
  for (int j = static_cast<int>(axes.size()) - 1; j >= 0; --j) {
    const SolverBody::Axis& outer = axes[j];
    Carried& all = carried_[j];
    const Vec3 linear = all.mass * outer.linear + outer.angular.cross(all.firstMoment);
    const Vec3 angular = all.tensor * outer.angular + all.firstMoment.cross(outer.linear);
    for (int i = j; i >= 0; i = axes[i].parent) {
      const SolverBody::Axis& inner = axes[i];
      const double coupling = inner.linear.dot(linear) + inner.angular.dot(angular);
      M(inner.coordinate, outer.coordinate) += inner.multiplier * outer.multiplier * coupling;
      impulse[inner.coordinate] += inner.multiplier * coupling * change[j];
      if (i == j) continue;
      M(outer.coordinate, inner.coordinate) += inner.multiplier * outer.multiplier * coupling;
      impulse[outer.coordinate] += outer.multiplier * coupling * change[i];
    }
    if (outer.parent >= 0) {
      Carried& parent = carried_[outer.parent];
      parent.mass += all.mass;
      parent.firstMoment += all.firstMoment;
      parent.tensor += all.tensor;
    }
    all = {};
  }
}

void invertInPlace(MatX& matrix) {
  // Gauss–Jordan by columns; such a matrix needs no pivoting.
  const auto size = static_cast<int>(matrix.rows());
  for (int k = 0; k < size; ++k) {
    double* pivot = &matrix(0, k);
    const double scale = 1 / pivot[k];
    pivot[k] = 1;
    for (int i = 0; i < size; ++i) pivot[i] *= scale;
    for (int j = 0; j < size; ++j) {
      if (j == k) continue;
      double* column = &matrix(0, j);
      const double factor = std::exchange(column[k], 0.0);
      for (int i = 0; i < size; ++i) column[i] -= factor * pivot[i];
    }
  }
}

}  // namespace workcell
