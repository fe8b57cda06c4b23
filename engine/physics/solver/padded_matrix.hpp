#pragma once

#include "physics/solver/solver_body.hpp"

namespace workcell {

/// A square matrix by columns, padded to whole Quads as SolverBody describes.
class PaddedMatrix {
 public:
  explicit PaddedMatrix(int size)
      : size_(size), quads_(quadsFor(size)), values_(quads_ * quads_ * Quad::kCount, Quad{}) {
    for (int i = size; i < quads_ * Quad::kCount; ++i) column(i)[i / Quad::kCount].values[i % Quad::kCount] = 1;
  }

  std::span<const Quad> values() const { return values_; }
  Quad* column(int index) { return values_.data() + index * quads_; }

  /// Without the padding.
  auto entries() {
    return MatX::Map(reinterpret_cast<double*>(values_.data()), size_, size_,
                     Eigen::OuterStride<>(quads_ * Quad::kCount));
  }

  /// Makes this the inverse of a symmetric, positive definite matrix of its size.
  void invert(const PaddedMatrix& matrix);

 private:
  int size_;
  ptrdiff_t quads_;
  std::vector<Quad> values_;
};

}  // namespace workcell
