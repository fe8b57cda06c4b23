#include "physics/solver/rows.hpp"

#include <utility>
#include "physics/solver/tree_inertia.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

template <int N>
Eigen::Matrix<double, N, N> complianceOf(const Rows<N>& rows, const std::vector<Column<N>>& pool) {
  Eigen::Matrix<double, N, N> sum = kSolverSettings.regularisation * Eigen::Matrix<double, N, N>::Identity();
  for (size_t i = rows.begin; i < rows.end; ++i) {
    for (int k = 0; k < N; ++k) sum.col(k) += pool[i].response[k] * pool[i].jacobian;
  }
  return sum;
}

/// J v = project(twist of a − twist of b), with both twists taken at `point`. A sleeping or fixed side has no columns.
template <int N, class Project>
Rows<N> makeRows(std::vector<Column<N>>& pool, const Collider& a, const Collider& b, const Vec3& point,
                 Project project) {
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
        const auto [linear, angular] = body->motion(body->axes[i], point);
        const Vector along = project(linear, angular);
        columns[body->axes[i].coordinate].jacobian += side == &a ? along : -along;
      }
    }
    const MatX& inverseMass = body->inverseMass();
    for (Eigen::Index i = 0; i < size; ++i) {
      const Vector jacobian = columns[i].jacobian;
      if (jacobian.isZero(0)) continue;  // as it is for every joint that does not carry the point
      const double* inverse = inverseMass.col(i).data();
      for (Eigen::Index j = 0; j < size; ++j) columns[j].response += inverse[j] * jacobian;
    }
  }
  rows.bodies = {first != nullptr ? first : second, second != nullptr ? second : first};
  rows.end = pool.size();
  return rows;
}

const ContactMaterial& softerOf(const ContactPair& pair) {
  return pair.a.material.stiffness < pair.b.material.stiffness ? pair.a.material : pair.b.material;
}

double frictionOf(const ContactPair& pair, const Patch& patch) {
  return std::min(pair.a.frictions[patch.pieces.first], pair.b.frictions[patch.pieces.second]);
}

/// Of the disc over which a soft contact bears, where it touches at one point. Sunk by δ, a ball of radius R dents
/// √(R δ), and a corner about δ, as a cone with 45° sides does.
double dentRadius(const Patch& patch) {
  const auto sunk = [](const ContactPoint& point) { return point.distance < 0; };
  const auto points = patch.points();
  if (std::ranges::count_if(points, sunk) != 1) return 0;
  const double depth = -std::ranges::find_if(points, sunk)->distance;
  if (patch.roundness == 0) return depth;
  return patch.count > 1 ? 0 : std::sqrt(patch.roundness * std::min(depth, patch.roundness));
}

/// The normal and two tangents, as rows. Under a wheel with rollers the first tangent runs along the roller. The second
/// is zero, so its row has no Jacobian and takes no impulse: the roller turns freely.
Mat3 contactAxes(const ContactPair& pair, const Vec3& normal) {
  constexpr double kOnTread = 0.5;  // sin 30°; with the normal nearer to the axle, it is the wheel's side that touches
  const Collider& wheel = pair.a.material.rollerAngle ? pair.a : pair.b;
  Mat3 axes;
  if (const std::optional<double> angle = wheel.material.rollerAngle) {
    if (const Vec3 rolling = wheel.X_WB.R.col(2).cross(normal); rolling.norm() > kOnTread) {
      const Vec3 outward = &wheel == &pair.a ? normal : Vec3(-normal);
      const Vec3 roller = Eigen::AngleAxisd(*angle, outward) * rolling.normalized();
      axes << normal.transpose(), roller.transpose(), Vec3::Zero().transpose();
      return axes;
    }
  }
  const Vec3 tangent = normal.unitOrthogonal();
  axes << normal.transpose(), tangent.transpose(), normal.cross(tangent).transpose();
  return axes;
}

}  // namespace

void StepRows::addPatch(const ContactPair& pair, Patch& patch) {
  const Mat3 axes = contactAxes(pair, patch.normal);
  patch.closingSpeed = 0;
  if (std::isinf(softerOf(pair).stiffness)) patch.releaseTwist();
  patch.placeFriction();
  for (ContactPoint& point : patch.points()) addPoint(pair, patch, point, axes);
  patch.reboundSpeed = 0;
  addRolling(pair, patch, axes);
  if (patch.roundness == 0) return;
  // A wheel's speed counts as its slip does, for how exactly its contact must be solved.
  const Vec3& point = patch.storage[0].position;
  const double rolling = patch.roundness * (pair.a.velocity(point) - pair.b.velocity(point)).tail<3>().norm();
  for (SolverBody* body : contacts.back().rows.bodies) body->slip = std::max(body->slip, rolling);
}

/// Three rows for each point, along the normal n and the tangents t₁ and t₂.
///   constraint   C = distance ≥ 0,   λₙ ≥ 0
///   derivative   Ċ = n · (va − vb), of the two bodies' velocities at the point
///   Jacobian     J = [n t₁ t₂]ᵀ (Ja − Jb)
/// A rigid contact may close its gap within the step, v* = −C / h, and undoes an overlap at v* = β overlap / h.
/// A soft one is an implicit spring k and damper c, λₙ / h = −k (C + h Ċ) − c Ċ. That is Ċ + γ λₙ = v*, with
///   softness γ = 1 / (h (h k + c)),   v* = −k C / (h k + c)
/// Friction aims for the slip that takes back the last step's drift, and acts at the point's `frictionOffset`.
/// The step after an impact has closed the gap, a bounce asks for v* = restitution × the speed of the impact.
void StepRows::addPoint(const ContactPair& pair, Patch& patch, ContactPoint& point, const Mat3& axes) {
  const ContactMaterial& softer = softerOf(pair);
  ContactBlock& block = contacts.emplace_back();
  block.point = &point;
  block.pair = &pair;
  block.axes = axes;
  block.impulse = times(axes, point.impulse);
  block.targetSlip = times(axes, point.drift).tail<2>() / -step_;
  block.friction = point.isGuard ? 0 : frictionOf(pair, patch);
  const Vec3 lever = patch.normal.cross(point.frictionOffset);
  block.rows = makeRows(columns, pair.a, pair.b, point.position, [&](const Vec3& linear, const Vec3& angular) {
    // The offset lies in the plane, so of the angular speed only the spin about the normal carries it along.
    return times(axes, linear + angular.dot(patch.normal) * lever);
  });
  const double closing = point.impulse.isZero(0) ? -block.rows.speed(columns).x() : 0;
  patch.closingSpeed = std::max(patch.closingSpeed, closing);
  const double slip = point.impulse.isZero(0) ? (closing * step_ > point.distance ? closing : 0) : point.speed.norm();
  for (SolverBody* body : block.rows.bodies) body->slip = std::max(body->slip, slip);

  if (std::isinf(softer.stiffness) || point.isGuard) {
    const double overlap = std::max(-point.distance - kSolverSettings.penetrationSlop, 0.0);
    block.softness = 0;
    block.targetSpeed = point.distance > 0 ? -point.distance / step_
                                           : std::min(kSolverSettings.baumgarte * overlap / step_,
                                                      kSolverSettings.maxDepenetrationSpeed);
    if (patch.reboundSpeed > 0 && point.distance < kSolverSettings.touchingDistance)
      block.targetSpeed = std::max(block.targetSpeed, patch.reboundSpeed);
  } else {
    const double resistance = step_ * softer.stiffness + (point.distance < 0 ? softer.damping : 0);
    block.softness = 1 / (step_ * resistance);
    block.targetSpeed = -softer.stiffness * point.distance / resistance;
  }
  block.compliance = complianceOf(block.rows, columns);
  const Eigen::Matrix2d tangential = block.compliance.bottomRightCorner<2, 2>();
  block.normalMass = 1 / (block.compliance(0, 0) + block.softness);
  block.tangentMass = tangential.inverse();
  block.slidingMass = 1 / (tangential.diagonal().maxCoeff() + std::abs(tangential(0, 1)));
}

/// Three rows on ωa − ωb, with the target 0. For a shape of radius R under the normal force N:
///   rolling   |moment| ≤ c R N, which is a force of c N at its centre
///   spinning  |moment| ≤ ⅔ μ a N, for even pressure on a disc of radius a.
/// A rigid ball has no such disc, and resists spinning as it does rolling. A line's own points resist its spinning.
void StepRows::addRolling(const ContactPair& pair, Patch& patch, const Mat3& axes) {
  const std::optional<double> given = std::max(pair.a.material.rollingFriction, pair.b.material.rollingFriction);
  const bool rigid = std::isinf(softerOf(pair).stiffness);
  const double rolling = given.value_or(rigid && (pair.a.isLoose() || pair.b.isLoose()) ? rollingFriction_ : 0);
  const double disc = rigid ? 0 : dentRadius(patch);
  const double rollArm = rolling * patch.roundness;
  const double spinArm = std::max(2 * frictionOf(pair, patch) * disc / 3, patch.count > 1 ? 0 : rollArm);
  if (rollArm == 0 && spinArm == 0) return;
  const Rows<3> rows = makeRows(columns, pair.a, pair.b, patch.storage[0].position,
                                [&](const Vec3&, const Vec3& angular) { return times(axes, angular); });
  const Mat3 compliance = complianceOf(rows, columns);
  rollings.push_back({rows, axes, axes * patch.angularImpulse, compliance(0, 0),
                      compliance.diagonal().tail<2>().maxCoeff() + std::abs(compliance(1, 2)), spinArm, rollArm,
                      contacts.size() - patch.count, &patch});
}

double StepRows::normalImpulse(const RollingBlock& block) const {
  double sum = 0;
  for (size_t i = 0; i < block.patch->count; ++i) sum += contacts[block.firstContact + i].impulse.x();
  return std::max(sum, 0.0);
}

/// Six rows, with no bound on their impulse.
///   constraint   C = the pose of the weld's frame on a less that on b = 0, as a translation and a rotation vector
///   derivative   Ċ = (va − vb, ωa − ωb) at the frame's origin, for small C
///   Jacobian     J = Ja − Jb
///   target       v* = −β C / h
void StepRows::addWeld(Weld& weld) {
  const Pose onA = weld.a->X_WB * weld.X_AJ;
  const Rows<6> rows = makeRows(weldColumns, *weld.a, *weld.b, onA.p, [](const Vec3& linear, const Vec3& angular) {
    return Vec6((Vec6() << linear, angular).finished());
  });
  weldMass_ = complianceOf(rows, weldColumns);
  const Vec6 diagonal = weldMass_.diagonal();
  invertInPlace(weldMass_);
  welds.push_back(
      {rows, weldMass_, diagonal, kSolverSettings.baumgarte / step_ * poseError(onA, weld.b->X_WB * weld.X_BJ), &weld});
}

void StepRows::warmStart() {
  for (const auto& [body, row] : joints) {
    *row.impulse = std::clamp(*row.impulse, row.low, row.high);
    pushJoint(*body, row, *row.impulse);
  }
  for (const WeldBlock& block : welds) block.rows.push(weldColumns, block.weld->impulse);
  for (const ContactBlock& block : contacts) block.rows.push(columns, block.impulse);
  for (const RollingBlock& block : rollings) block.rows.push(columns, block.impulse);
}

void StepRows::build(std::span<SolverBody* const> bodies, std::span<ContactPair* const> pairs,
                     std::span<Weld* const> given) {
  joints.clear();
  contacts.clear();
  rollings.clear();
  welds.clear();
  columns.clear();
  weldColumns.clear();
  for (SolverBody* body : bodies) {
    jointRows_.clear();
    body->slip = 0;
    body->predict(step_, jointRows_);
    for (const SolverBody::JointRow& row : jointRows_) joints.push_back({body, row});
  }
  for (Weld* weld : given) addWeld(*weld);
  for (ContactPair* pair : pairs) {
    for (Patch& patch : pair->patches) addPatch(*pair, patch);
  }
  warmStart();
}

void StepRows::store() const {
  for (const ContactBlock& block : contacts) {
    block.point->impulse = block.axes.transpose() * block.impulse;
    block.point->speed = block.axes.transpose() * block.rows.speed(columns);
  }
  for (const RollingBlock& block : rollings) block.patch->angularImpulse = block.axes.transpose() * block.impulse;
}

}  // namespace workcell
