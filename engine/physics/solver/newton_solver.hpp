#pragma once

#include "physics/solver/block_cholesky.hpp"
#include "physics/solver/proximal_law.hpp"
#include "physics/solver/rows.hpp"

namespace workcell {

/// Solves all the constraints of one island together, so that neither mass ratios nor the height of a stack slow it.
///
/// It is the augmented Lagrangian method. Each round takes Newton steps, with an exact line search, towards the root of
///   g(v) = M (v − v₀) − Jᵀ (λ(J v − v*) − λ₀),   whose Hessian is   M + Jᵀ K J
/// where v₀ and λ₀ are what Gauss–Seidel left, and λ and K come from each block's ProximalLaw. The next round starts
/// from the new impulses, with stiffer laws. Within a round friction is bounded by the normal impulse of the round
/// before, which keeps the problem convex, and gives Coulomb's law once the rounds agree.
class NewtonSolver {
 public:
  explicit NewtonSolver(StepRows& rows) : rows_(rows) {}

  /// Changes the impulses and velocities of these bodies, which are all that the rows act on. It leaves them as they
  /// are if this many Newton steps end farther from a solution than `residual`. Returns the multiplications that it
  /// took, roughly.
  double solve(std::span<SolverBody* const> island, int steps, double residual);

 private:
  /// Three rows, whose entries are those from `begin` to `end`.
  struct Block {
    ProximalLaw law;
    Quad compliance;            ///< A; the law's stiffness is a multiple of its inverse
    Quad error, rate;           ///< J v − v*, and J times the Newton step
    Quad start, current, best;  ///< λ₀, λ, and λ where the error was least
    Quad predicted;             ///< λ as the last Newton step expected it
    ImpulseSlope slope;
    double softness = 0;  ///< γ of the first row
    double weight = 1;    ///< of its errors: the island's tolerance over its own
    size_t begin = 0;
    size_t end = 0;
    double* impulse = nullptr;  ///< in its row
    int size = 3;               ///< of that

    // Its last two rows bear up to `friction` times the normal impulse of the blocks from `firstLoad` to `lastLoad`.
    double friction = 0;
    std::optional<double> spinFriction;  ///< the same for the first row of a rolling block
    size_t firstLoad = 0;
    size_t lastLoad = 0;
  };

  /// Four columns of a block's J that are not all zero, as its three rows.
  struct Entry {
    QuadMatrix rows;
    int index = 0;
  };

  Block& addBlock(const Rows& rows, const Quad& target, double* impulse);
  void addJoint(const SolverBody::JointRow& row);
  Quad speedOf(const Block& block, const std::vector<Quad>& velocity) const;
  void subtractImpulse(const Block& block, const Quad& impulse);
  void multiply(const std::vector<Quad>& matrices, const std::vector<Quad>& vector, std::vector<Quad>& product) const;
  int iterate(int steps, double residual);
  size_t orderBodies();
  void addBlocks();
  double loadOf(const Block& block) const;
  void beginRound();
  void evaluate(double fraction);
  void sumGradient();
  bool findStep();
  double searchLine();
  double imbalance();
  double roundError() const;
  void writeBack();

  StepRows& rows_;
  std::span<SolverBody* const> island_;
  std::vector<Block> blocks_;
  std::vector<Entry> entries_;
  std::vector<int> sizes_;
  std::vector<BlockCholesky::Link> links_;
  BlockCholesky hessian_;
  std::vector<Quad> masses_, inverseMasses_;  ///< of one body after another
  double stiffness_ = 0;
  double tolerance_ = 0;  ///< the least of any body

  // By coordinate.
  std::vector<Quad> momentum_;  ///< M (v − v₀)
  std::vector<Quad> gradient_, step_, massStep_;
};

}  // namespace workcell
