#pragma once

#include <span>
#include "physics/contact/contact_pair.hpp"
#include "physics/solver/weld.hpp"

namespace workcell {

// The constraints of one step, as both solvers see them.
//
// A constraint C(q) has the speed Ċ = J v. An impulse λ on it changes the velocities by M⁻¹Jᵀ λ, and so its own speed
// by A λ, where A = J M⁻¹ Jᵀ is its compliance. The solvers find the impulses that bring each Ċ to a target v*.
// Comments write h for the step and β for SolverSettings::baumgarte.

/// For one coordinate and N rows: its column of J, and its row of M⁻¹Jᵀ.
template <int N>
struct Column {
  Eigen::Matrix<double, N, 1> jacobian, response;
  double* velocity;
};

/// N rows that are solved together. Their columns are those from `begin` to `end` in a pool: all of the first body's,
/// then all of the second's if that is another.
template <int N>
struct Rows {
  using Vector = Eigen::Matrix<double, N, 1>;
  using Pool = std::vector<Column<N>>;

  Vector speed(const Pool& pool) const {
    Vector sum = Vector::Zero();
    for (size_t i = begin; i < end; ++i) sum += pool[i].jacobian * *pool[i].velocity;
    return sum;
  }

  void push(const Pool& pool, const Vector& impulse) const {
    for (const Column<N>& column : std::span(pool).subspan(begin, end - begin))
      *column.velocity += column.response.dot(impulse);
  }

  std::array<SolverBody*, 2> bodies{};
  size_t begin = 0;
  size_t end = 0;
};

struct JointBlock {
  SolverBody* body;
  SolverBody::JointRow row;
};

/// In the contact's own axes: the normal, then two tangents.
struct ContactBlock {
  Rows<3> rows;
  Mat3 axes, compliance;
  Eigen::Matrix2d tangentMass;
  Vec3 impulse;
  Vec3 change = Vec3::Zero();           ///< in this pass
  Vec3 searchDirection = Vec3::Zero();  ///< of the conjugate-gradient step
  Vec2 targetSlip;
  double targetSpeed, softness, normalMass, slidingMass, friction;
  ContactPoint* point;
  const ContactPair* pair;
};

/// The moment with which a round shape resists spinning about the normal, and rolling about the two tangents.
struct RollingBlock {
  Rows<3> rows;
  Mat3 axes;
  Vec3 impulse;
  double spinCompliance, rollCompliance;
  double spinArm, rollArm;  ///< the bounds, as lengths that the patch's normal impulse is multiplied by
  size_t firstContact;
  Patch* patch;
};

struct WeldBlock {
  Rows<6> rows;
  Eigen::Matrix<double, 6, 6> mass;
  Vec6 compliance;  ///< the diagonal
  Vec6 targetSpeed;
  Weld* weld;
};

/// It allocates only while it grows.
class StepRows {
 public:
  explicit StepRows(const WorldDef& def) : step_(def.step), rollingFriction_(def.rollingFriction) {}

  /// Predicts the bodies' free motion, makes the rows, and applies the last step's impulses as a first guess.
  void build(std::span<SolverBody* const> bodies, std::span<ContactPair* const> pairs, std::span<Weld* const> given);

  /// Hands the solved impulses back to the contacts.
  void store() const;

  double normalImpulse(const RollingBlock& block) const;

  std::vector<JointBlock> joints;
  std::vector<ContactBlock> contacts;
  std::vector<RollingBlock> rollings;
  std::vector<WeldBlock> welds;
  Rows<3>::Pool columns;
  Rows<6>::Pool weldColumns;

 private:
  void addPatch(const ContactPair& pair, Patch& patch);
  void addPoint(const ContactPair& pair, Patch& patch, ContactPoint& point, const Mat3& axes);
  void addRolling(const ContactPair& pair, Patch& patch, const Mat3& axes);
  void addWeld(Weld& weld);
  void warmStart();

  double step_;
  double rollingFriction_;
  std::vector<SolverBody::JointRow> jointRows_;
  MatX weldMass_ = MatX(6, 6);
};

/// Eigen's own product of this size is not inlined, which costs the solvers a few percent.
EIGEN_ALWAYS_INLINE Vec3 times(const Mat3& matrix, const Vec3& vector) {
  return vector.x() * matrix.col(0) + vector.y() * matrix.col(1) + vector.z() * matrix.col(2);
}

inline void pushJoint(SolverBody& body, const SolverBody::JointRow& row, double impulse) {
  body.velocity += impulse * body.inverseMass().col(row.coordinate);
  if (row.ratio != 0) body.velocity += row.ratio * impulse * body.inverseMass().col(row.other);
}

}  // namespace workcell
