#include "physics/solver/gauss_seidel.hpp"

#include "physics/solver_settings.hpp"

namespace workcell {

void GaussSeidel::start(std::span<SolverBody* const> bodies) {
  bodies_ = bodies;
  pass_ = 0;
  unsettle();
}

void GaussSeidel::unsettle() {
  freshPasses_ = 0;
  for (SolverBody* body : bodies_) body->lastChange = pass_;
}

double GaussSeidel::residual() const {
  double worst = 0;
  for (const SolverBody* body : bodies_) worst = isSettled(*body) ? worst : std::max(worst, body->residual);
  return worst;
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
void GaussSeidel::relax(const SolverBody::JointRow& row) const {
  if (row.body->lastChange < pass_ - 1) return;
  const double wanted = *row.impulse + (row.speed - speedOf(row)) / row.compliance;
  const double change = std::clamp(wanted, row.low, row.high) - *row.impulse;
  if (change == 0) return;
  *row.impulse += change;
  pushJoint(row, change);
  noteChange(*row.body, std::abs(change) * row.compliance);
}

/// The normal first, then friction against the slip that the new normal impulse leaves:
///   λₙ ← max(λₙ + (v* − Ċ − γ λₙ) / (Aₙₙ + γ), 0)
///   λₜ ← λₜ − Aₜₜ⁻¹ slip, if that sticks: |λₜ| ≤ μ λₙ
/// Otherwise it steps straight against the slip, and is projected onto that circle.
void GaussSeidel::relax(ContactBlock& block) const {
  if (block.isLoaded) block.change = Quad{};
  if (skips(block.rows, pass_) || (!block.isLoaded && block.rows.firstSpeed() >= block.target[0])) return;
  block.isLoaded = true;
  const Quad old = block.impulse;
  const Quad error = block.rows.speed() - block.target;
  const double normal = std::max(old[0] - block.normalMass * (error[0] + block.softness * old[0]), 0.0);
  const double slipY = error[1] + (normal - old[0]) * block.normalColumn[1];
  const double slipZ = error[2] + (normal - old[0]) * block.normalColumn[2];
  const double cone = block.friction * normal;
  double y = old[1] - (block.tangentMass[0] * slipY + block.tangentMass[1] * slipZ);
  double z = old[2] - (block.tangentMass[1] * slipY + block.tangentMass[2] * slipZ);
  if (square(y) + square(z) > square(cone)) {
    // A scalar mass, because with the matrix sliding friction would converge to a direction not opposite to the slip.
    y = old[1] - block.slidingMass * slipY;
    z = old[2] - block.slidingMass * slipZ;
    const double scale = std::min(1.0, cone / std::sqrt(square(y) + square(z) + std::numeric_limits<double>::min()));
    y *= scale;
    z *= scale;
  }
  block.impulse = quadOf(normal, y, z);
  const Quad change = block.impulse - old;
  block.change = change;
  block.rows.push(change);
  noteChange(block.rows.bodies, dot(abs(change), block.compliance));
}

/// As friction is, but on the angular speed.
void GaussSeidel::relax(RollingBlock& block) const {
  if (skips(block.rows, pass_)) return;
  const Quad wanted =
      block.impulse - block.rows.speed() / quadOf(block.spinCompliance, block.rollCompliance, block.rollCompliance, 1);
  const double load = rows_.normalImpulse(block);
  const double spin = std::clamp(wanted[0], -block.spinArm * load, block.spinArm * load);
  Vec2 roll(wanted[1], wanted[2]);
  if (roll.norm() > block.rollArm * load) roll *= block.rollArm * load / roll.norm();
  const Quad change = quadOf(spin, roll.x(), roll.y()) - block.impulse;
  block.impulse += change;
  block.rows.push(change);
  noteChange(block.rows.bodies, block.patch->roundness * (std::abs(change[0]) * block.spinCompliance +
                                                          Vec2(change[1], change[2]).norm() * block.rollCompliance));
}

/// All six rows at once:   λ ← λ + A⁻¹ (v* − J v)
void GaussSeidel::relax(const WeldBlock& block) const {
  const auto& [forces, moments] = block.rows;
  if (skips(forces, pass_)) return;
  Vec6 error = block.targetSpeed;
  error.head<3>() -= vectorOf(forces.speed());
  error.tail<3>() -= vectorOf(moments.speed());
  const Vec6 change = block.mass * error;
  block.weld->impulse += change;
  forces.push(quadOf(change.head<3>()));
  moments.push(quadOf(change.tail<3>()));
  noteChange(forces.bodies, error.cwiseAbs().maxCoeff());
}

/// Nonsmooth conjugate gradients (Silcowitz-Hansen, Niebe and Erleben, 2010), because Gauss–Seidel converges slowly
/// where a heavy part rests on a light one. The change Δλ of a pass stands for the negative gradient:
///   beta = |Δλ|² / |last Δλ|²,   λ ← λ + beta p,   p ← beta p + Δλ
/// The search direction p restarts (beta = 0) whenever the change grows.
void GaussSeidel::accelerate() {
  const bool restart = freshPasses_ <= kSolverSettings.passesBeforeAcceleration;
  Quad squares{};
  for (const ContactBlock& block : rows_.contacts) {
    if (block.isLoaded) squares += block.change * block.change * block.compliance;
  }
  const double residual = sum(squares);
  const double beta = !restart && residual < lastResidual_ ? residual / lastResidual_ : 0;
  lastResidual_ = residual;
  for (ContactBlock& block : rows_.contacts) {
    if (!block.isLoaded) continue;
    // This step may leave the friction cone, so it is taken only where another pass will project it back.
    if (beta == 0 || skips(block.rows, pass_ + 1)) {
      block.searchDirection = block.change;
      block.isLoaded = !isZero(abs(block.impulse) + abs(block.change));
      continue;
    }
    const Quad step = beta * block.searchDirection;
    block.impulse += step;
    block.rows.push(step);
    block.searchDirection = step + block.change;
  }
}

bool GaussSeidel::makePasses(int passes) {
  for (int done = 1; done <= passes; ++done) {
    if (freshPasses_ > 0) accelerate();
    ++freshPasses_;
    ++pass_;
    for (ContactBlock& block : rows_.contacts) relax(block);
    for (RollingBlock& block : rows_.rollings) relax(block);
    for (const SolverBody::JointRow& row : rows_.joints) relax(row);
    for (const WeldBlock& block : rows_.welds) relax(block);
    if (std::ranges::all_of(bodies_, [&](const SolverBody* body) { return isSettled(*body); })) return true;
  }
  return false;
}

bool GaussSeidel::run(int passes) {
  return vectorised([&] { return makePasses(passes); });
}

}  // namespace workcell
