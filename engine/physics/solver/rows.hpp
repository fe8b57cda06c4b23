#pragma once

#include <span>

#include "physics/solver/islands.hpp"
#include "physics/solver/padded_matrix.hpp"

namespace workcell {

// The constraints of one step, as both solvers see them.
//
// A constraint C(q) has the speed Ċ = J v. An impulse λ on it changes the velocities by M⁻¹Jᵀ λ, and so its own speed
// by A λ, where A = J M⁻¹ Jᵀ is its compliance. The solvers find the impulses that bring each Ċ to a target v*.
// Comments write h for the step and β for SolverSettings::baumgarte.

/// Three rows that are solved together, on one awake body or two. Each is `width` Quads of J, first the one body's and
/// then the other's, followed by as many of J M⁻¹.
struct Rows {
  WORKCELL_INLINE const Quad* jacobian(int row) const { return values + 2 * width * row; }
  WORKCELL_INLINE const Quad* response(int row) const { return jacobian(row) + width; }

  /// Calls `visit(column, speeds)` for each Quad of the bodies' speeds.
  template <class Visit>
  WORKCELL_INLINE void forEachColumn(const Visit& visit) const {
    const ptrdiff_t split = firstWidth;
    const ptrdiff_t end = width;
    Quad* const first = speeds[0];
    Quad* const second = speeds[1];
    for (ptrdiff_t i = 0; i < split; ++i) visit(i, first[i]);
    for (ptrdiff_t i = split; i < end; ++i) visit(i, second[i - split]);
  }

  WORKCELL_INLINE double firstSpeed() const {
    Quad total{};
    forEachColumn([&, J = jacobian(0)](ptrdiff_t i, const Quad& v) { total += J[i] * v; });
    return sum(total);
  }

  WORKCELL_INLINE Quad speed() const {
    QuadMatrix total{};
    forEachColumn([&, x = jacobian(0), y = jacobian(1), z = jacobian(2)](ptrdiff_t i, const Quad& v) {
      total = total + QuadMatrix{x[i] * v, y[i] * v, z[i] * v};
    });
    return sums(total.x, total.y, total.z);
  }

  WORKCELL_INLINE void push(const Quad& impulse) const {
    forEachColumn([impulse, x = response(0), y = response(1), z = response(2)](ptrdiff_t i, Quad& v) {
      v += QuadMatrix{x[i], y[i], z[i]}.times(impulse);
    });
  }

  /// The column of J M⁻¹ Jᵀ for a row of these or of other rows on the same bodies.
  WORKCELL_INLINE Quad coupling(const Quad* otherResponse) const {
    QuadMatrix total{};
    for (ptrdiff_t i = 0; i < width; ++i) {
      const Quad& column = otherResponse[i];
      total = total + QuadMatrix{jacobian(0)[i] * column, jacobian(1)[i] * column, jacobian(2)[i] * column};
    }
    return sums(total.x, total.y, total.z);
  }

  /// The three rows that come next.
  Rows following() const { return {bodies, speeds, values + 6 * width, firstWidth, width}; }

  std::array<SolverBody*, 2> bodies{};  ///< the same twice, if there is only one
  std::array<Quad*, 2> speeds{};
  Quad* values = nullptr;
  ptrdiff_t firstWidth = 0;
  ptrdiff_t width = 0;
};

/// In the contact's own axes: the normal, then two tangents.
struct ContactBlock {
  /// StepRows fills in the rest.
  explicit ContactBlock(const Rows& given) : rows(given) {}

  Rows rows;
  bool isLoaded = false;  ///< false while its impulse, its change and its search direction are all zero
  Quad impulse;
  Quad change{};           ///< in this pass
  Quad searchDirection{};  ///< of the conjugate-gradient step
  Quad target;             ///< v*
  Quad compliance;         ///< the diagonal of A
  Quad normalColumn;       ///< of A
  double softness, normalMass, slidingMass, friction;
  std::array<double, 3> tangentMass;  ///< the inverse of A's symmetric 2 × 2 block
  ContactPoint* point;
  const ContactPair* pair;
  const QuadMatrix* axes;
};

/// The moment with which a round shape resists spinning about the normal, and rolling about the two tangents.
struct RollingBlock {
  Rows rows;
  const QuadMatrix* axes;
  Quad impulse;
  double spinCompliance, rollCompliance;
  double spinArm, rollArm;  ///< the bounds, as lengths that the patch's normal impulse is multiplied by
  size_t firstContact;
  Patch* patch;
};

/// Three rows of force, and three of moment.
struct WeldBlock {
  std::array<Rows, 2> rows;
  Eigen::Matrix<double, 6, 6> mass;
  Vec6 compliance;  ///< the diagonal
  Vec6 targetSpeed;
  Weld* weld;
};

/// The rows of one island. It allocates only while it grows.
class StepRows {
 public:
  explicit StepRows(const WorldDef& def) : step_(def.step), rollingFriction_(def.rollingFriction) {}

  /// Predicts the bodies' free motion, makes the rows, and applies the last step's impulses as a first guess.
  void build(const Island& island);

  /// Hands the solved impulses back to the contacts.
  void store() const;

  double normalImpulse(const RollingBlock& block) const {
    double total = 0;
    for (size_t i = 0; i < block.patch->count; ++i) total += contacts[block.firstContact + i].impulse[0];
    return std::max(total, 0.0);
  }

  std::vector<SolverBody::JointRow> joints;
  std::vector<ContactBlock> contacts;
  std::vector<RollingBlock> rollings;
  std::vector<WeldBlock> welds;

 private:
  void makeRoom(const Island& island);
  Rows makeRows(const Collider& a, const Collider& b, const Vec3& point, std::span<const Spatial> wrenches);
  void addPatch(const ContactPair& pair, Patch& patch);
  void addPoint(const ContactPair& pair, Patch& patch, ContactPoint& point, const Rows& rows);
  void aim(ContactBlock& block, const Patch& patch) const;
  void addWeld(Weld& weld);
  void warmStart();

  double step_;
  double rollingFriction_;
  std::vector<Quad> values_;  ///< of all rows
  size_t valuesUsed_ = 0;
  std::vector<QuadMatrix> axes_;  ///< of each patch, as columns
  std::array<Spatial, 3 * (Patch::kMostCorners + 2)> wrenches_;
  PaddedMatrix weldCompliance_{6};
  PaddedMatrix weldMass_{6};
};

WORKCELL_INLINE double speedOf(const SolverBody::JointRow& row) {
  return row.body->speed(row.coordinate) + row.ratio * row.body->speed(row.other);
}

WORKCELL_INLINE void pushJoint(const SolverBody::JointRow& row, double impulse) {
  const std::span<Quad> speeds = row.body->speeds;
  const auto push = [&](size_t coordinate, double size) {
    for (size_t i = 0; i < speeds.size(); ++i) speeds[i] += size * row.inverseMass[coordinate * speeds.size() + i];
  };
  push(row.coordinate, impulse);
  if (row.ratio != 0) push(row.other, row.ratio * impulse);
}

}  // namespace workcell
