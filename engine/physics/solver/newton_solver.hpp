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

  struct Effort {
    int steps = 0;
    double work = 0;  ///< in multiplications, roughly
  };

  /// Changes the impulses and velocities of these bodies, which no row links to any other. It leaves them as they are
  /// if this many Newton steps end farther from a solution than `residual`.
  Effort solve(std::span<SolverBody* const> island, int steps, double residual);

 private:
  /// Three rows, whose columns are those from `begin` to `end`.
  struct Block {
    ProximalLaw law;
    Vec3 mass;  ///< 1 / A, which the law's stiffness is a multiple of
    Vec3 target;
    size_t begin = 0;
    size_t end = 0;
    double* impulse = nullptr;  ///< in its row
    int size = 3;               ///< of that
    Vec3 speed, rate;           ///< J v, and J times the Newton step
    Vec3 start, current, best;  ///< λ₀, λ, and λ where the error was least
    Vec3 predicted;             ///< λ as the last Newton step expected it
    Mat3 stiffness;

    // Its last two rows bear up to `friction` times the normal impulse of the blocks from `firstLoad` to `lastLoad`.
    double friction = 0;
    std::optional<double> spinFriction;  ///< the same for the first row of a rolling block
    size_t firstLoad = 0;
    size_t lastLoad = 0;
  };

  struct Entry {
    Vec3 jacobian;
    int index = 0;
  };

  template <int N>
  Block& addBlock(const Rows<N>& rows, const typename Rows<N>::Pool& pool, int firstRow);
  size_t orderBodies();
  void addBlocks();
  double loadOf(const Block& block) const;
  void beginRound(double stiffness);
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
  std::vector<size_t> blockOfContact_;
  std::vector<int> sizes_;
  std::vector<BlockCholesky::Link> links_;
  BlockCholesky hessian_;
  std::vector<const MatX*> masses_;

  // By coordinate.
  std::vector<double> momentum_;  ///< M (v − v₀)
  std::vector<double> gradient_, step_, massStep_;
};

}  // namespace workcell
