#include "physics/solver/rows.hpp"

namespace workcell {
namespace {

/// Of the rows between two colliders. A sleeping or fixed side has no columns.
Rows sidesOf(const Collider& a, const Collider& b) {
  SolverBody* const first = (a.isAwake() ? a : b).solverBody;
  SolverBody* const second = b.isAwake() ? b.solverBody : first;
  const auto width = std::ssize(first->speeds);
  return {{first, second},
          {first->speeds.data(), second->speeds.data()},
          nullptr,
          width,
          width + (second == first ? 0 : std::ssize(second->speeds))};
}

WORKCELL_INLINE QuadMatrix complianceOf(const Rows& rows) {
  return QuadMatrix{rows.coupling(rows.response(0)), rows.coupling(rows.response(1)), rows.coupling(rows.response(2))} +
         QuadMatrix::diagonal(kSolverSettings.regularisation);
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

/// The normal and two tangents. Under a wheel with rollers the first tangent runs along the roller. The second is zero,
/// so its row has no Jacobian and takes no impulse: the roller turns freely.
WORKCELL_INLINE QuadMatrix contactAxes(const ContactPair& pair, const Vec3& normal) {
  constexpr double kOnTread = 0.5;  // sin 30°; with the normal nearer to the axle, it is the wheel's side that touches
  const Collider& wheel = pair.a.material.rollerAngle ? pair.a : pair.b;
  if (const std::optional<double> angle = wheel.material.rollerAngle) {
    if (const Vec3 rolling = wheel.X_WB.R.col(2).cross(normal); rolling.norm() > kOnTread) {
      const Vec3 outward = &wheel == &pair.a ? normal : Vec3(-normal);
      return {quadOf(normal), quadOf(Vec3(Eigen::AngleAxisd(*angle, outward) * rolling.normalized())), Quad{}};
    }
  }
  const Quad tangent = quadOf(Vec3(normal.unitOrthogonal()));
  return {quadOf(normal), tangent, cross(quadOf(normal), tangent)};
}

/// The lengths that bound the moments against spinning and rolling. For a shape of radius R under the normal force N:
///   rolling   |moment| ≤ c R N, which is a force of c N at its centre
///   spinning  |moment| ≤ ⅔ μ a N, for even pressure on a disc of radius a.
/// A rigid ball has no such disc, and resists spinning as it does rolling. A line's own points resist its spinning.
std::pair<double, double> resistingArms(const ContactPair& pair, const Patch& patch, double ofLooseParts) {
  const std::optional<double> given = std::max(pair.a.material.rollingFriction, pair.b.material.rollingFriction);
  const bool rigid = std::isinf(softerOf(pair).stiffness);
  const double rolling = given.value_or(rigid && (pair.a.isLoose() || pair.b.isLoose()) ? ofLooseParts : 0);
  const double disc = rigid ? 0 : dentRadius(patch);
  const double rollArm = rolling * patch.roundness;
  return {std::max(2 * frictionOf(pair, patch) * disc / 3, patch.count > 1 ? 0 : rollArm), rollArm};
}

}  // namespace

/// The blocks point into these, so they must not move while the rows are made.
void StepRows::makeRoom(const Island& island) {
  size_t values = 0;
  size_t patches = 0;
  for (const Weld* weld : island.welds) values += 12 * sidesOf(*weld->a, *weld->b).width;
  for (const ContactPair* pair : island.pairs) {
    const size_t width = sidesOf(pair->a, pair->b).width;
    for (const Patch& patch : pair->patches) values += 6 * width * (patch.count + 1);
    patches += pair->patches.size();
  }
  if (values > values_.size()) values_.resize(2 * values);
  valuesUsed_ = 0;
  axes_.clear();
  if (patches > axes_.capacity()) axes_.reserve(2 * patches);
}

/// A row for each wrench: J v = wrench · (twist of a − twist of b), with both twists taken at `point`.
Rows StepRows::makeRows(const Collider& a, const Collider& b, const Vec3& point, std::span<const Spatial> wrenches) {
  Rows rows = sidesOf(a, b);
  rows.values = &values_[valuesUsed_];
  valuesUsed_ += 2 * rows.width * wrenches.size();
  const auto write = [&](SolverBody& body, ptrdiff_t column) {
    body.writeRows({wrenches, point, a.solverBody == &body ? a.axis : -1, b.solverBody == &body ? b.axis : -1,
                    rows.values + column, rows.width});
  };
  write(*rows.bodies[0], 0);
  if (rows.bodies[1] != rows.bodies[0]) write(*rows.bodies[1], rows.firstWidth);
  return rows;
}

/// Three rows for each point, and where it resists turning, three on ωa − ωb with the target 0.
void StepRows::addPatch(const ContactPair& pair, Patch& patch) {
  const QuadMatrix& axes = axes_.emplace_back(contactAxes(pair, patch.normal));
  patch.closingSpeed = 0;
  if (std::isinf(softerOf(pair).stiffness)) patch.releaseTwist();
  patch.placeFriction();

  const Vec3& origin = patch.storage[0].position;
  Spatial* wrench = wrenches_.data();
  for (const ContactPoint& point : patch.points()) {
    const Quad arm = quadOf(point.position) - quadOf(origin);
    // The offset lies in the plane, so of the angular speed only the spin about the normal carries it along.
    const Quad lever = cross(axes.x, quadOf(point.frictionOffset));
    for (const Quad* axis : {&axes.x, &axes.y, &axes.z})
      *wrench++ = {cross(arm, *axis) + dot(lever, *axis) * axes.x, *axis};
  }
  const auto [spinArm, rollArm] = resistingArms(pair, patch, rollingFriction_);
  const bool resists = spinArm > 0 || rollArm > 0;
  if (resists) {
    for (const Quad* axis : {&axes.x, &axes.y, &axes.z}) *wrench++ = {*axis, Quad{}};
  }

  Rows rows = makeRows(pair.a, pair.b, origin, {wrenches_.data(), wrench});
  for (ContactPoint& point : patch.points()) {
    addPoint(pair, patch, point, rows);
    rows = rows.following();
  }
  patch.reboundSpeed = 0;
  if (resists) {
    const QuadMatrix A = complianceOf(rows);
    rollings.push_back({rows, &axes, axes.transposeTimes(quadOf(patch.angularImpulse)), A.x[0],
                        std::max(A.y[1], A.z[2]) + std::abs(A.y[2]), spinArm, rollArm, contacts.size() - patch.count,
                        &patch});
  } else {
    patch.angularImpulse.setZero();
  }
  if (patch.roundness == 0) return;
  // A wheel's speed counts as its slip does, for how exactly its contact must be solved.
  const double rolling = patch.roundness * (pair.a.angularVelocity - pair.b.angularVelocity).norm();
  for (SolverBody* body : rows.bodies) body->slip = std::max(body->slip, rolling);
}

void StepRows::addPoint(const ContactPair& pair, Patch& patch, ContactPoint& point, const Rows& rows) {
  ContactBlock& block = contacts.emplace_back(rows);
  block.point = &point;
  block.pair = &pair;
  block.axes = &axes_.back();
  block.isLoaded = !point.impulse.isZero(0);
  block.impulse = block.axes->transposeTimes(quadOf(point.impulse));
  block.friction = point.isGuard ? 0 : frictionOf(pair, patch);
  const double closing = block.isLoaded ? 0 : -rows.firstSpeed();
  patch.closingSpeed = std::max(patch.closingSpeed, closing);
  const double slip = block.isLoaded ? point.speed.norm() : closing * step_ > point.distance ? closing : 0;
  for (SolverBody* body : rows.bodies) body->slip = std::max(body->slip, slip);
  aim(block, patch);

  const QuadMatrix A = complianceOf(rows);
  block.compliance = A.x * unitQuad(0) + A.y * unitQuad(1) + A.z * unitQuad(2);
  block.normalColumn = A.x;
  const Quad inverses = Quad::all(1) / quadOf(A.x[0] + block.softness, std::max(A.y[1], A.z[2]) + std::abs(A.y[2]),
                                              A.y[1] * A.z[2] - square(A.y[2]), 1);
  block.normalMass = inverses[0];
  block.slidingMass = inverses[1];
  block.tangentMass = {A.z[2] * inverses[2], -A.y[2] * inverses[2], A.y[1] * inverses[2]};
}

/// A point's rows run along the normal n and the tangents t₁ and t₂.
///   constraint   C = distance ≥ 0,   λₙ ≥ 0
///   derivative   Ċ = n · (va − vb), of the two bodies' velocities at the point
///   Jacobian     J = [n t₁ t₂]ᵀ (Ja − Jb)
/// A rigid contact may close its gap within the step, v* = −C / h, and undoes an overlap at v* = β overlap / h.
/// A soft one is an implicit spring k and damper c, λₙ / h = −k (C + h Ċ) − c Ċ. That is Ċ + γ λₙ = v*, with
///   softness γ = 1 / (h (h k + c)),   v* = −k C / (h k + c)
/// Friction aims for the slip that takes back the last step's drift, and acts at the point's `frictionOffset`.
/// The step after an impact has closed the gap, a bounce asks for v* = restitution × the speed of the impact.
void StepRows::aim(ContactBlock& block, const Patch& patch) const {
  const ContactMaterial& softer = softerOf(*block.pair);
  const ContactPoint& point = *block.point;
  const double rate = 1 / step_;
  double target = 0;
  if (std::isinf(softer.stiffness) || point.isGuard) {
    const double overlap = std::max(-point.distance - kSolverSettings.penetrationSlop, 0.0);
    block.softness = 0;
    target = point.distance > 0
                 ? -point.distance * rate
                 : std::min(kSolverSettings.baumgarte * overlap * rate, kSolverSettings.maxDepenetrationSpeed);
    if (patch.reboundSpeed > 0 && point.distance < kSolverSettings.touchingDistance)
      target = std::max(target, patch.reboundSpeed);
  } else {
    const double yield = 1 / (step_ * softer.stiffness + (point.distance < 0 ? softer.damping : 0));
    block.softness = rate * yield;
    target = -softer.stiffness * point.distance * yield;
  }
  block.target = block.axes->transposeTimes(quadOf(point.drift)) * quadOf(0, -rate, -rate) + target * unitQuad(0);
}

/// Six rows, with no bound on their impulse.
///   constraint   C = the pose of the weld's frame on a less that on b = 0, as a translation and a rotation vector
///   derivative   Ċ = (va − vb, ωa − ωb) at the frame's origin, for small C
///   Jacobian     J = Ja − Jb
///   target       v* = −β C / h
void StepRows::addWeld(Weld& weld) {
  const Pose onA = weld.a->X_WB * weld.X_AJ;
  for (int i = 0; i < 3; ++i) {
    wrenches_[i] = {Quad{}, unitQuad(i)};
    wrenches_[i + 3] = {unitQuad(i), Quad{}};
  }
  const Rows forces = makeRows(*weld.a, *weld.b, onA.p, std::span(wrenches_).first(6));
  const Rows moments = forces.following();
  using Mat6 = Eigen::Matrix<double, 6, 6>;
  Mat6 A = kSolverSettings.regularisation * Mat6::Identity();
  for (int i = 0; i < 6; ++i) {
    A.col(i).head<3>() += vectorOf(forces.coupling(forces.response(i)));
    A.col(i).tail<3>() += vectorOf(moments.coupling(forces.response(i)));
  }
  weldCompliance_.entries() = A;
  weldMass_.invert(weldCompliance_);
  welds.push_back({{forces, moments},
                   weldMass_.entries(),
                   A.diagonal(),
                   kSolverSettings.baumgarte / step_ * poseError(onA, weld.b->X_WB * weld.X_BJ),
                   &weld});
}

void StepRows::warmStart() {
  for (const SolverBody::JointRow& row : joints) {
    *row.impulse = std::clamp(*row.impulse, row.low, row.high);
    pushJoint(row, *row.impulse);
  }
  for (const WeldBlock& block : welds) {
    block.rows[0].push(quadOf(block.weld->impulse.head<3>()));
    block.rows[1].push(quadOf(block.weld->impulse.tail<3>()));
  }
  for (const ContactBlock& block : contacts) {
    if (block.isLoaded) block.rows.push(block.impulse);
  }
  for (const RollingBlock& block : rollings) block.rows.push(block.impulse);
}

void StepRows::build(const Island& island) {
  joints.clear();
  contacts.clear();
  rollings.clear();
  welds.clear();
  for (SolverBody* body : island.bodies) {
    body->slip = 0;
    body->predict(step_, joints);
  }
  makeRoom(island);
  for (Weld* weld : island.welds) addWeld(*weld);
  vectorised([&] {
    for (ContactPair* pair : island.pairs) {
      for (Patch& patch : pair->patches) addPatch(*pair, patch);
    }
    warmStart();
  });
}

void StepRows::store() const {
  vectorised([&] {
    for (const ContactBlock& block : contacts) {
      block.point->impulse = vectorOf(block.axes->times(block.impulse));
      block.point->speed = vectorOf(block.axes->times(block.rows.speed()));
    }
    for (const RollingBlock& block : rollings) block.patch->angularImpulse = vectorOf(block.axes->times(block.impulse));
  });
}

}  // namespace workcell
