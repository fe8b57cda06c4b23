#pragma once

#include "physics/contact/contact_pair.hpp"
#include "physics/solver/weld.hpp"

namespace workcell {

/// Projected Gauss–Seidel on impulses, with a true Coulomb cone.
///
/// A constraint C(q) has the speed Ċ = J v. An impulse λ on it changes the velocities by M⁻¹Jᵀ λ, and so its own speed
/// by A λ, where A = J M⁻¹ Jᵀ is its compliance. Each pass takes the constraints in turn, to bring Ċ to a target v*:
///   λ ← project(λ + A⁻¹ (v* − J v)),   v ← v + M⁻¹Jᵀ Δλ
/// The comments on the rows write h for the step and β for SolverSettings::baumgarte.
///
/// It starts from the last step's impulses, so a grasp does not creep, and skips each body whose speed has converged.
/// It allocates only while it grows.
class ConstraintSolver {
 public:
  explicit ConstraintSolver(const WorldDef& def) : step_(def.step), iterations_(def.iterations) {}

  /// Changes the velocity of `bodies`, which are all the awake ones that `pairs` and `welds` act on.
  void solve(std::span<SolverBody* const> bodies, std::span<ContactPair* const> pairs, std::span<Weld* const> welds);

 private:
  /// For one coordinate and N rows: its column of J, and its row of M⁻¹Jᵀ.
  template <int N>
  struct Column {
    Eigen::Matrix<double, N, 1> jacobian, response;
    double* velocity;
  };

  /// N rows that are solved together. Their columns are those from `begin` to `end` in a pool.
  template <int N>
  struct Rows {
    using Vector = Eigen::Matrix<double, N, 1>;

    Vector speed(const std::vector<Column<N>>& pool) const;
    void push(const std::vector<Column<N>>& pool, const Vector& impulse) const;
    Eigen::Matrix<double, N, N> compliance(const std::vector<Column<N>>& pool) const;
    bool isSettled(int pass) const { return bodies[0]->lastChange < pass - 1 && bodies[1]->lastChange < pass - 1; }
    void noteChange(double speed, int pass) const;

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
  };

  struct WeldBlock {
    Rows<6> rows;
    Eigen::Matrix<double, 6, 6> mass;
    Vec6 targetSpeed;
    Weld* weld;
  };

  template <int N, class Project>
  static Rows<N> makeRows(std::vector<Column<N>>& pool, const Collider& a, const Collider& b, const Vec3& point,
                          Project project);

  void addPatch(const ContactPair& pair, Patch& patch);
  void addWeld(Weld& weld);
  void warmStart();
  static void relax(const JointBlock& block, int pass);
  void relax(ContactBlock& block, int pass) const;
  void relax(const WeldBlock& block, int pass) const;
  void accelerate(int pass);

  double step_;
  int iterations_;
  double lastResidual_ = 0;
  std::vector<SolverBody::JointRow> jointRows_;
  std::vector<JointBlock> joints_;
  std::vector<ContactBlock> contacts_;
  std::vector<WeldBlock> welds_;
  std::vector<Column<3>> contactColumns_;
  std::vector<Column<6>> weldColumns_;
  MatX weldMass_ = MatX(6, 6);
};

}  // namespace workcell
