#pragma once

#include <span>
#include "core/math.hpp"

namespace workcell {

/// A symmetric positive definite matrix with a block of rows for each body, and a block off the diagonal for each two
/// bodies that touch. It is factored as L Lᵀ within its envelope, with the bodies in reverse Cuthill–McKee order, so a
/// stack costs in proportion to its height. Unlike a general sparse solver it allocates only while it grows.
class BlockCholesky {
 public:
  using Link = std::pair<int, int>;

  /// Orders the blocks, which have these sizes. Afterwards `offset` gives the first row of each.
  void analyse(std::span<const int> sizes, std::span<const Link> links);
  int offset(int block) const { return offsets_[block]; }

  /// The multiplications that `factor` takes, roughly.
  double cost() const { return cost_; }

  void setZero() { std::ranges::fill(values_, 0.0); }

  /// A row of the lower triangle, to be indexed by column. Only its envelope exists.
  double* row(int index) { return values_.data() + starts_[index]; }

  /// False if rounding has made it indefinite.
  bool factor();
  void solveInPlace(std::span<double> vector) const;

 private:
  void order(int count, std::span<const Link> links);
  void visitFrom(int start);

  std::vector<int> offsets_;
  std::vector<int> firstColumns_;  ///< by row
  std::vector<ptrdiff_t> starts_;  ///< by row: where its column 0 would be
  std::vector<double> values_;
  double cost_ = 0;

  std::vector<Link> neighbours_;  ///< each link both ways, sorted
  std::vector<int> order_;
  std::vector<bool> visited_;
};

}  // namespace workcell
