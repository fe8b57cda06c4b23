#pragma once

#include <span>

#include "core/quad.hpp"

namespace workcell {

/// A symmetric positive definite matrix with a block of rows for each body, and a block off the diagonal for each two
/// bodies that touch. It is kept in tiles of 4 × 4, and factored as L D Lᵀ within its envelope, with the bodies in
/// reverse Cuthill–McKee order, so a stack costs in proportion to its height. Unlike a general sparse solver it
/// allocates only while it grows.
class BlockCholesky {
 public:
  using Link = std::pair<int, int>;
  using Tile = std::array<Quad, 4>;  ///< by columns

  /// Orders the blocks, which have these sizes in tiles. Afterwards `offset` gives the first row of tiles of each.
  void analyse(std::span<const int> sizes, std::span<const Link> links);
  int offset(int block) const { return offsets_[block]; }

  /// The multiplications that `factor` takes, roughly.
  double cost() const { return cost_; }

  void setZero();

  /// A row of the lower triangle's tiles, to be indexed by column. Only its envelope exists.
  Tile* row(int index) { return tiles_.data() + starts_[index]; }

  /// False if rounding has made it indefinite.
  bool factor();
  void solveInPlace(std::span<Quad> vector) const;

 private:
  void order(int count, std::span<const Link> links);
  void visitFrom(int start);
  bool factorRow(int index);

  std::vector<int> offsets_;
  std::vector<int> firstColumns_;  ///< by row
  std::vector<ptrdiff_t> starts_;  ///< by row: where its column 0 would be
  std::vector<Tile> tiles_;
  size_t tilesUsed_ = 0;
  std::vector<Quad> inversePivots_;  ///< 1 / D
  std::vector<Tile> scaled_;         ///< L D, for the row that is being factored
  double cost_ = 0;

  std::vector<Link> neighbours_;  ///< each link both ways, sorted
  std::vector<int> order_;
  std::vector<bool> visited_;
};

}  // namespace workcell
