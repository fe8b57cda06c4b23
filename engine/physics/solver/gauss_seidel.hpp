#pragma once

#include "physics/solver/rows.hpp"

namespace workcell {

/// Projected Gauss–Seidel with a true Coulomb cone. Each pass takes the constraints in turn:
///   λ ← project(λ + A⁻¹ (v* − J v)),   v ← v + M⁻¹Jᵀ Δλ
/// It skips the bodies whose speed has converged. A pass is cheap, and from the last step's impulses one or two
/// usually do; but it hands a heavy part's weight down through a light one only a little at a time.
class GaussSeidel {
 public:
  explicit GaussSeidel(StepRows& rows) : rows_(rows) {}

  /// Begins a step, in which every body is unsettled.
  void start(std::span<SolverBody* const> bodies);

  /// Makes up to this many passes. True once every body has settled.
  bool run(int passes);

  bool isSettled(const SolverBody& body) const { return body.lastChange < pass_; }

  /// The most that the last pass changed a speed of a body that has not settled.
  double residual() const;

  /// Has the next pass look at every body again, after something else has changed their speeds.
  void unsettle();

 private:
  bool skips(const Rows& rows, int pass) const {
    return rows.bodies[0]->lastChange < pass - 1 && rows.bodies[1]->lastChange < pass - 1;
  }

  void noteChange(SolverBody& body, double speed) const;
  void noteChange(const std::array<SolverBody*, 2>& bodies, double speed) const;
  void relax(const SolverBody::JointRow& row) const;
  void relax(ContactBlock& block) const;
  void relax(RollingBlock& block) const;
  void relax(const WeldBlock& block) const;
  void accelerate();
  bool makePasses(int passes);

  StepRows& rows_;
  std::span<SolverBody* const> bodies_;
  int pass_ = 0;
  int freshPasses_ = 0;  ///< since the start, or since `unsettle`
  double lastResidual_ = 0;
};

}  // namespace workcell
