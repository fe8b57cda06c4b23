#include "physics/solver/constraint_solver.hpp"

#include "physics/solver/tree_inertia.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

void pushCoordinate(SolverBody& body, int coordinate, double impulse) {
  body.velocity += impulse * body.inverseMass().col(coordinate);
}

}  // namespace

template <int N>
auto ConstraintSolver::Rows<N>::speed(const std::vector<Column<N>>& pool) const -> Vector {
  Vector sum = Vector::Zero();
  for (size_t i = begin; i < end; ++i) sum += pool[i].jacobian * *pool[i].velocity;
  return sum;
}

template <int N>
void ConstraintSolver::Rows<N>::push(const std::vector<Column<N>>& pool, const Vector& impulse) const {
  for (const Column<N>& column : std::span(pool).subspan(begin, end - begin))
    *column.velocity += column.response.dot(impulse);
}

template <int N>
Eigen::Matrix<double, N, N> ConstraintSolver::Rows<N>::compliance(const std::vector<Column<N>>& pool) const {
  Eigen::Matrix<double, N, N> sum = kSolverSettings.regularisation * Eigen::Matrix<double, N, N>::Identity();
  for (size_t i = begin; i < end; ++i) sum.noalias() += pool[i].jacobian * pool[i].response.transpose();
  return sum;
}

template <int N>
void ConstraintSolver::Rows<N>::noteChange(double speed, int pass) const {
  if (speed > kSolverSettings.velocityTolerance) bodies[0]->lastChange = bodies[1]->lastChange = pass;
}

/// J v = project(twist of a − twist of b), with both twists taken at `point`. A sleeping or fixed side has no columns.
template <int N, class Project>
auto ConstraintSolver::makeRows(std::vector<Column<N>>& pool, const Collider& a, const Collider& b, const Vec3& point,
                                Project project) -> Rows<N> {
  using Vector = typename Rows<N>::Vector;
  Rows<N> rows{.begin = pool.size()};
  SolverBody* const first = a.isAwake() ? a.solverBody : nullptr;
  SolverBody* const second = b.isAwake() && b.solverBody != first ? b.solverBody : nullptr;
  for (SolverBody* body : {first, second}) {
    if (body == nullptr) continue;
    const Eigen::Index size = body->velocity.size();
    for (double& velocity : body->velocity) pool.push_back({Vector::Zero(), Vector::Zero(), &velocity});
    Column<N>* columns = &pool.back() - (size - 1);
    for (const Collider* side : {&a, &b}) {
      for (int i = side->solverBody == body ? side->axis : -1; i >= 0; i = body->axes[i].parent) {
        const Vector along = project(body->motion(body->axes[i], point));
        columns[body->axes[i].coordinate].jacobian += side == &a ? along : -along;
      }
    }
    const MatX& inverseMass = body->inverseMass();
    for (Eigen::Index j = 0; j < size; ++j) {
      Vector response = Vector::Zero();
      for (Eigen::Index i = 0; i < size; ++i) response += inverseMass(i, j) * columns[i].jacobian;
      columns[j].response = response;
    }
  }
  rows.bodies = {first != nullptr ? first : second, second != nullptr ? second : first};
  rows.end = pool.size();
  return rows;
}

/// Three rows for each point, along the normal n and the tangents t₁ and t₂.
///   constraint   C = distance ≥ 0,   λₙ ≥ 0
///   derivative   Ċ = n · (va − vb), of the two bodies' velocities at the point
///   Jacobian     J = [n t₁ t₂]ᵀ (Ja − Jb)
/// A rigid contact may close its gap within the step, v* = −C / h, and undoes an overlap at v* = β overlap / h.
/// A soft one is an implicit spring k and damper c, λₙ / h = −k (C + h Ċ) − c Ċ. That is Ċ + γ λₙ = v*, with
///   softness γ = 1 / (h (h k + c)),   v* = −k C / (h k + c)
/// Friction aims for the slip that takes back the last step's drift.
void ConstraintSolver::addPatch(const ContactPair& pair, Patch& patch) {
  const ContactMaterial& softer =
      pair.a.material.stiffness < pair.b.material.stiffness ? pair.a.material : pair.b.material;
  const Vec3 tangent = patch.normal.unitOrthogonal();
  Mat3 axes;
  axes << patch.normal.transpose(), tangent.transpose(), patch.normal.cross(tangent).transpose();
  patch.closingSpeed = 0;
  if (std::isinf(softer.stiffness)) patch.releaseTwist();
  for (ContactPoint& point : patch.points()) {
    ContactBlock& block = contacts_.emplace_back();
    block.point = &point;
    block.axes = axes;
    block.impulse = axes * point.impulse;
    block.targetSlip = (axes * point.drift).tail<2>() / -step_;
    block.friction = std::min(pair.a.material.friction, pair.b.material.friction);
    block.rows = makeRows(contactColumns_, pair.a, pair.b, point.position,
                          [&](const Vec6& twist) { return Vec3(axes * twist.head<3>()); });
    if (point.impulse.isZero(0))
      patch.closingSpeed = std::max(patch.closingSpeed, -block.rows.speed(contactColumns_).x());

    if (std::isinf(softer.stiffness)) {
      const double overlap = std::max(-point.distance - kSolverSettings.penetrationSlop, 0.0);
      block.softness = 0;
      block.targetSpeed = point.distance > 0 ? -point.distance / step_
                                             : std::min(kSolverSettings.baumgarte * overlap / step_,
                                                        kSolverSettings.maxDepenetrationSpeed);
    } else {
      const double resistance = step_ * softer.stiffness + (point.distance < 0 ? softer.damping : 0);
      block.softness = 1 / (step_ * resistance);
      block.targetSpeed = -softer.stiffness * point.distance / resistance;
    }
    block.compliance = block.rows.compliance(contactColumns_);
    const Eigen::Matrix2d tangential = block.compliance.bottomRightCorner<2, 2>();
    block.normalMass = 1 / (block.compliance(0, 0) + block.softness);
    block.tangentMass = tangential.inverse();
    block.slidingMass = 1 / (tangential.diagonal().maxCoeff() + std::abs(tangential(0, 1)));
  }
}

/// Six rows, with no bound on their impulse.
///   constraint   C = the pose of the weld's frame on a less that on b = 0, as a translation and a rotation vector
///   derivative   Ċ = (va − vb, ωa − ωb) at the frame's origin, for small C
///   Jacobian     J = Ja − Jb
///   target       v* = −β C / h
void ConstraintSolver::addWeld(Weld& weld) {
  const Pose onA = weld.a->X_WB * weld.X_AJ;
  const Rows<6> rows = makeRows(weldColumns_, *weld.a, *weld.b, onA.p, [](const Vec6& twist) { return twist; });
  weldMass_ = rows.compliance(weldColumns_);
  invertInPlace(weldMass_);
  welds_.push_back(
      {rows, weldMass_, kSolverSettings.baumgarte / step_ * poseError(onA, weld.b->X_WB * weld.X_BJ), &weld});
}

void ConstraintSolver::warmStart() {
  for (const auto& [body, row] : joints_) {
    *row.impulse = std::clamp(*row.impulse, row.low, row.high);
    pushCoordinate(*body, row.coordinate, *row.impulse);
  }
  for (const WeldBlock& block : welds_) block.rows.push(weldColumns_, block.weld->impulse);
  for (const ContactBlock& block : contacts_) block.rows.push(contactColumns_, block.impulse);
}

/// J picks out coordinate i, so A = M⁻¹(i, i):   λ ← clamp(λ + (v* − v(i)) / A, low, high)
void ConstraintSolver::relax(const JointBlock& block, int pass) {
  const auto& [body, row] = block;
  if (body->lastChange < pass - 1) return;
  const double compliance = body->inverseMass()(row.coordinate, row.coordinate);
  const double wanted = *row.impulse + (row.speed - body->velocity[row.coordinate]) / compliance;
  const double change = std::clamp(wanted, row.low, row.high) - *row.impulse;
  if (change == 0) return;
  *row.impulse += change;
  pushCoordinate(*body, row.coordinate, change);
  if (std::abs(change) * compliance > kSolverSettings.velocityTolerance) body->lastChange = pass;
}

/// The normal first, then friction against the slip that the new normal impulse leaves:
///   λₙ ← max(λₙ + (v* − Ċ − γ λₙ) / (Aₙₙ + γ), 0)
///   λₜ ← λₜ − Aₜₜ⁻¹ slip, if that sticks: |λₜ| ≤ μ λₙ
/// Otherwise it steps straight against the slip, and is projected onto that circle.
void ConstraintSolver::relax(ContactBlock& block, int pass) const {
  block.change.setZero();
  if (block.rows.isSettled(pass)) return;
  const Vec3 speed = block.rows.speed(contactColumns_);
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
  block.rows.push(contactColumns_, change);
  block.rows.noteChange(change.cwiseAbs().dot(block.compliance.diagonal()), pass);
}

/// All six rows at once:   λ ← λ + A⁻¹ (v* − J v)
void ConstraintSolver::relax(const WeldBlock& block, int pass) const {
  if (block.rows.isSettled(pass)) return;
  const Vec6 error = block.targetSpeed - block.rows.speed(weldColumns_);
  const Vec6 change = block.mass * error;
  block.weld->impulse += change;
  block.rows.push(weldColumns_, change);
  block.rows.noteChange(error.cwiseAbs().maxCoeff(), pass);
}

/// Nonsmooth conjugate gradients (Silcowitz-Hansen, Niebe and Erleben, 2010), because Gauss–Seidel converges slowly
/// where a heavy part rests on a light one. The change Δλ of a pass stands for the negative gradient:
///   beta = |Δλ|² / |last Δλ|²,   λ ← λ + beta p,   p ← beta p + Δλ
/// The search direction p restarts (beta = 0) whenever the change grows.
void ConstraintSolver::accelerate(int pass) {
  double residual = 0;
  for (const ContactBlock& block : contacts_) residual += block.change.cwiseAbs2().dot(block.compliance.diagonal());
  const double beta =
      pass > kSolverSettings.passesBeforeAcceleration && residual < lastResidual_ ? residual / lastResidual_ : 0;
  lastResidual_ = residual;
  for (ContactBlock& block : contacts_) {
    // This step may leave the friction cone, so it is taken only where another pass will project it back.
    block.searchDirection *= block.rows.isSettled(pass + 1) ? 0 : beta;
    if (!block.searchDirection.isZero(0)) {
      block.impulse += block.searchDirection;
      block.rows.push(contactColumns_, block.searchDirection);
    }
    block.searchDirection += block.change;
  }
}

void ConstraintSolver::solve(std::span<SolverBody* const> bodies, std::span<ContactPair* const> pairs,
                             std::span<Weld* const> welds) {
  joints_.clear();
  contacts_.clear();
  welds_.clear();
  contactColumns_.clear();
  weldColumns_.clear();
  for (SolverBody* body : bodies) {
    jointRows_.clear();
    body->predict(step_, jointRows_);
    body->lastChange = 0;
    for (const SolverBody::JointRow& row : jointRows_) joints_.push_back({body, row});
  }
  for (Weld* weld : welds) addWeld(*weld);
  for (ContactPair* pair : pairs) {
    for (Patch& patch : pair->patches) addPatch(*pair, patch);
  }

  warmStart();
  for (int pass = 1; pass <= iterations_; ++pass) {
    for (ContactBlock& block : contacts_) relax(block, pass);
    for (const JointBlock& block : joints_) relax(block, pass);
    for (const WeldBlock& block : welds_) relax(block, pass);
    if (std::ranges::none_of(bodies, [&](const SolverBody* body) { return body->lastChange == pass; })) break;
    if (pass < iterations_) accelerate(pass);
  }

  for (const ContactBlock& block : contacts_) {
    block.point->impulse = block.axes.transpose() * block.impulse;
    block.point->speed = block.axes.transpose() * block.rows.speed(contactColumns_);
  }
  for (SolverBody* body : bodies) body->commit(step_);
}

}  // namespace workcell
