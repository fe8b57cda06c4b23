#include "physics/solver/constraint_solver.hpp"

#include <utility>
#include "physics/solver_settings.hpp"

namespace workcell {

void ConstraintSolver::tryNewton(std::span<SolverBody* const> island) {
  const double fastest = std::ranges::max(island, {}, &SolverBody::slip)->slip;
  // In a heap that is still falling, every step brings new impacts, and none of them needs to be exact.
  if (std::ssize(island) >= kSolverSettings.smallestHeap && fastest > kSolverSettings.heapSpeed) return;
  const bool rationed = std::ssize(island) >= kSolverSettings.smallestRationedIsland;
  if (rationed && credit_ < 0) return;
  const double work = newton_.solve(island, iterations_, passes_.residual());
  credit_ -= rationed ? work : 0;
  passes_.unsettle();
}

Residual ConstraintSolver::worstResidual() const {
  Residual worst;
  const auto residualOf = [&](const std::array<SolverBody*, 2>& bodies) {
    return passes_.isSettled(*bodies[0]) || passes_.isSettled(*bodies[1])
               ? 0
               : std::min(bodies[0]->residual, bodies[1]->residual);
  };
  for (const ContactBlock& block : rows_.contacts) {
    const double speed = dot(abs(block.change), block.compliance);
    if (speed > worst.speed) worst = {speed, block.pair->a.id, block.pair->b.id};
  }
  for (const WeldBlock& block : rows_.welds) {
    if (residualOf(block.rows[0].bodies) > worst.speed)
      worst = {residualOf(block.rows[0].bodies), block.weld->a->id, block.weld->b->id};
  }
  return worst;
}

/// Passes go on for as long as they converge quickly. Returns how many were made, or nothing once all have settled.
std::optional<int> ConstraintSolver::tryPasses(bool isStiff) {
  const int most = std::min(isStiff ? kSolverSettings.passesBeforeAcceleration : kSolverSettings.mostPassesBeforeNewton,
                            iterations_);
  int made = 0;
  for (double before = kInfinity; made < most;) {
    const int more = std::min(kSolverSettings.passesInRound, most - made);
    if (passes_.run(more)) return std::nullopt;
    made += more;
    const double residual = passes_.residual();
    if (residual > kSolverSettings.leastRoundGain * std::exchange(before, residual)) break;
  }
  return made;
}

Residual ConstraintSolver::solve(const Island& island) {
  rows_.build(island);
  credit_ = std::min(credit_ + kSolverSettings.newtonWorkPerContact * static_cast<double>(rows_.contacts.size()),
                     kSolverSettings.newtonWorkReserve);
  passes_.start(island.bodies);
  // An island that needed Newton's method will do so again, and for some steps passes are not wasted on it.
  const int stiffSteps = std::ranges::max(island.bodies, {}, &SolverBody::stiffSteps)->stiffSteps;
  const std::optional<int> made = tryPasses(stiffSteps > 0);
  for (SolverBody* body : island.bodies)
    body->stiffSteps = !made ? 0 : stiffSteps > 0 ? stiffSteps - 1 : kSolverSettings.stepsOfStiffness;
  if (made) tryNewton(island.bodies);
  const bool settled = !made || passes_.run(std::max(iterations_ - *made, 1));
  rows_.store();
  for (SolverBody* body : island.bodies) body->commit(step_);
  return settled ? Residual{} : worstResidual();
}

}  // namespace workcell
