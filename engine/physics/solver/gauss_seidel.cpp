#include "physics/solver/gauss_seidel.hpp"

#include "physics/solver_settings.hpp"

namespace workcell {

void GaussSeidel::start(std::span<SolverBody* const> bodies) {
  bodies_ = bodies;
  pass_ = 0;
  for (SolverBody* body : bodies) body->lastChange = 0;
}

void GaussSeidel::noteChange(SolverBody& body, double speed) const {
  if (speed <= body.tolerance()) return;
  body.residual = body.lastChange == pass_ ? std::max(body.residual, speed) : speed;
  body.lastChange = pass_;
}

void GaussSeidel::noteChange(const std::array<SolverBody*, 2>& bodies, double speed) const {
  for (SolverBody* body : bodies) noteChange(*body, speed);
}

/// λ ← clamp(λ + (v* − J v) / A, low, high)
void GaussSeidel::relax(const JointBlock& block) const {
  const auto& [body, row] = block;
  if (body->lastChange < pass_ - 1) return;
  const double compliance = row.compliance(body->inverseMass());
  const double wanted = *row.impulse + (row.speed - row.speedIn(body->velocity)) / compliance;
  const double change = std::clamp(wanted, row.low, row.high) - *row.impulse;
  if (change == 0) return;
  *row.impulse += change;
  pushJoint(*body, row, change);
  noteChange(*body, std::abs(change) * compliance);
}

/// The normal first, then friction against the slip that the new normal impulse leaves:
///   λₙ ← max(λₙ + (v* − Ċ − γ λₙ) / (Aₙₙ + γ), 0)
///   λₜ ← λₜ − Aₜₜ⁻¹ slip, if that sticks: |λₜ| ≤ μ λₙ
/// Otherwise it steps straight against the slip, and is projected onto that circle.
void GaussSeidel::relax(ContactBlock& block) const {
  block.change.setZero();
  if (skips(block.rows, pass_)) return;
  const Vec3 speed = block.rows.speed(rows_.columns);
  const Vec3& old = block.impulse;
  const double normal =
      std::max(old.x() + block.normalMass * (block.targetSpeed - speed.x() - block.softness * old.x()), 0.0);
  const Vec2 slip = speed.tail<2>() - block.targetSlip + (normal - old.x()) * block.compliance.col(0).tail<2>();
  const double cone = block.friction * normal;
  Vec2 friction = old.tail<2>() - block.tangentMass * slip;
  if (friction.squaredNorm() > square(cone)) {
    // A scalar mass, because with the matrix sliding friction would converge to a direction not opposite to the slip.
    friction = old.tail<2>() - block.slidingMass * slip;
    if (friction.squaredNorm() > square(cone)) friction *= cone / friction.norm();
  }
  const Vec3 change = Vec3(normal, friction.x(), friction.y()) - old;
  block.change = change;
  if (change.isZero(0)) return;
  block.impulse += change;
  block.rows.push(rows_.columns, change);
  noteChange(block.rows.bodies, change.cwiseAbs().dot(block.compliance.diagonal()));
}

/// As friction is, but on the angular speed.
void GaussSeidel::relax(RollingBlock& block) const {
  if (skips(block.rows, pass_)) return;
  const Vec3 speed = block.rows.speed(rows_.columns);
  const double load = rows_.normalImpulse(block);
  const double spin =
      std::clamp(block.impulse.x() - speed.x() / block.spinCompliance, -block.spinArm * load, block.spinArm * load);
  Vec2 roll = block.impulse.tail<2>() - speed.tail<2>() / block.rollCompliance;
  if (roll.norm() > block.rollArm * load) roll *= block.rollArm * load / roll.norm();
  const Vec3 change = Vec3(spin, roll.x(), roll.y()) - block.impulse;
  block.impulse += change;
  block.rows.push(rows_.columns, change);
  noteChange(block.rows.bodies, block.patch->roundness * (std::abs(change.x()) * block.spinCompliance +
                                                          change.tail<2>().norm() * block.rollCompliance));
}

/// All six rows at once:   λ ← λ + A⁻¹ (v* − J v)
void GaussSeidel::relax(const WeldBlock& block) const {
  if (skips(block.rows, pass_)) return;
  const Vec6 error = block.targetSpeed - block.rows.speed(rows_.weldColumns);
  const Vec6 change = block.mass * error;
  block.weld->impulse += change;
  block.rows.push(rows_.weldColumns, change);
  noteChange(block.rows.bodies, error.cwiseAbs().maxCoeff());
}

/// Nonsmooth conjugate gradients (Silcowitz-Hansen, Niebe and Erleben, 2010), because Gauss–Seidel converges slowly
/// where a heavy part rests on a light one. The change Δλ of a pass stands for the negative gradient:
///   beta = |Δλ|² / |last Δλ|²,   λ ← λ + beta p,   p ← beta p + Δλ
/// The search direction p restarts (beta = 0) whenever the change grows.
void GaussSeidel::accelerate(bool restart) {
  double residual = 0;
  for (const ContactBlock& block : rows_.contacts)
    residual += block.change.cwiseAbs2().dot(block.compliance.diagonal());
  const double beta = !restart && residual < lastResidual_ ? residual / lastResidual_ : 0;
  lastResidual_ = residual;
  for (ContactBlock& block : rows_.contacts) {
    // This step may leave the friction cone, so it is taken only where another pass will project it back.
    block.searchDirection *= skips(block.rows, pass_ + 1) ? 0 : beta;
    if (!block.searchDirection.isZero(0)) {
      block.impulse += block.searchDirection;
      block.rows.push(rows_.columns, block.searchDirection);
    }
    block.searchDirection += block.change;
  }
}

bool GaussSeidel::run(int passes) {
  for (int done = 1; done <= passes; ++done) {
    ++pass_;
    for (ContactBlock& block : rows_.contacts) relax(block);
    for (RollingBlock& block : rows_.rollings) relax(block);
    for (const JointBlock& block : rows_.joints) relax(block);
    for (const WeldBlock& block : rows_.welds) relax(block);
    if (std::ranges::all_of(bodies_, [&](const SolverBody* body) { return isSettled(*body); })) return true;
    if (done < passes) accelerate(/*restart=*/done <= kSolverSettings.passesBeforeAcceleration);
  }
  return false;
}

}  // namespace workcell
