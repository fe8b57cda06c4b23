#include "physics/solver/constraint_solver.hpp"

#include <utility>
#include "physics/solver_settings.hpp"

namespace workcell {

/// Sorts the bodies so that each island stands together.
void ConstraintSolver::findIslands(std::span<SolverBody* const> bodies) {
  islands_.reset(bodies.size());
  for (int i = 0; i < std::ssize(bodies); ++i) bodies[i]->number = i;
  for (const ContactBlock& block : rows_.contacts)
    islands_.join(block.rows.bodies[0]->number, block.rows.bodies[1]->number);
  for (const WeldBlock& block : rows_.welds) islands_.join(block.rows.bodies[0]->number, block.rows.bodies[1]->number);
  byIsland_.assign(bodies.begin(), bodies.end());
  std::ranges::sort(byIsland_, {},
                    [&](const SolverBody* body) { return std::pair(islands_.rootOf(body->number), body->number); });
}

void ConstraintSolver::solveUnsettledIslands() {
  credit_ = std::min(credit_ + kSolverSettings.newtonWorkPerContact * static_cast<double>(rows_.contacts.size()),
                     kSolverSettings.newtonWorkReserve);
  for (auto first = byIsland_.begin(); first != byIsland_.end();) {
    const int root = islands_.rootOf((*first)->number);
    const auto last = std::find_if(first, byIsland_.end(),
                                   [&](const SolverBody* body) { return islands_.rootOf(body->number) != root; });
    const std::span<SolverBody* const> island(std::exchange(first, last), last);
    double residual = 0;
    double fastest = 0;
    for (const SolverBody* body : island) {
      if (!passes_.isSettled(*body)) residual = std::max(residual, body->residual);
      fastest = std::max(fastest, body->slip);
    }
    if (residual == 0) continue;
    // In a heap that is still falling, every step brings new impacts, and none of them needs to be exact.
    if (std::ssize(island) >= kSolverSettings.smallestHeap && fastest > kSolverSettings.heapSpeed) continue;
    const bool rationed = std::ssize(island) >= kSolverSettings.smallestRationedIsland;
    if (rationed && credit_ < 0) continue;
    const NewtonSolver::Effort effort = newton_.solve(island, iterations_, residual);
    credit_ -= rationed ? effort.work : 0;
    for (SolverBody* body : island) {
      passes_.unsettle(*body);
      body->isStiff = effort.steps > kSolverSettings.newtonStepsOfEasyIsland;
    }
  }
}

Residual ConstraintSolver::worstResidual() const {
  Residual worst;
  const auto residualOf = [&](const std::array<SolverBody*, 2>& bodies) {
    return passes_.isSettled(*bodies[0]) || passes_.isSettled(*bodies[1])
               ? 0
               : std::min(bodies[0]->residual, bodies[1]->residual);
  };
  for (const ContactBlock& block : rows_.contacts) {
    const double speed = block.change.cwiseAbs().dot(block.compliance.diagonal());
    if (speed > worst.speed) worst = {speed, block.pair->a.id, block.pair->b.id};
  }
  for (const WeldBlock& block : rows_.welds) {
    if (residualOf(block.rows.bodies) > worst.speed)
      worst = {residualOf(block.rows.bodies), block.weld->a->id, block.weld->b->id};
  }
  return worst;
}

Residual ConstraintSolver::solve(std::span<SolverBody* const> bodies, std::span<ContactPair* const> pairs,
                                 std::span<Weld* const> welds) {
  rows_.build(bodies, pairs, welds);
  passes_.start(bodies);
  // An island that was stiff in the last step will be so again, and more passes would be wasted on it.
  bool stiff = false;
  for (SolverBody* body : bodies) stiff = std::exchange(body->isStiff, false) || stiff;
  const int firstPasses =
      std::min(stiff ? kSolverSettings.passesBeforeAcceleration : kSolverSettings.passesBeforeNewton, iterations_);
  bool settled = passes_.run(firstPasses);
  if (!settled) {
    findIslands(bodies);
    solveUnsettledIslands();
    settled = passes_.run(std::max(iterations_ - firstPasses, 1));
  }
  rows_.store();
  for (SolverBody* body : bodies) body->commit(step_);
  return settled ? Residual{} : worstResidual();
}

}  // namespace workcell
