#pragma once

#include "physics/solver/gauss_seidel.hpp"
#include "physics/solver/newton_solver.hpp"

namespace workcell {

/// Finds the impulses of a step: by Gauss–Seidel, and by Newton's method for the islands that a few passes leave
/// unsettled. It starts from the last step's impulses, so a grasp does not creep. It allocates only while it grows.
class ConstraintSolver {
 public:
  explicit ConstraintSolver(const WorldDef& def) : step_(def.step), iterations_(def.iterations), rows_(def) {}

  /// Changes the velocity of its bodies.
  Residual solve(const Island& island);

 private:
  std::optional<int> tryPasses(bool isStiff);
  void tryNewton(std::span<SolverBody* const> island);
  Residual worstResidual() const;

  double step_;
  int iterations_;
  StepRows rows_;
  GaussSeidel passes_{rows_};
  NewtonSolver newton_{rows_};
  double credit_ = kSolverSettings.newtonWorkReserve;  ///< the work that large islands may still take
};

}  // namespace workcell
