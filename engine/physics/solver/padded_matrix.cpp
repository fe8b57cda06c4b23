#include "physics/solver/padded_matrix.hpp"

namespace workcell {

/// Gauss–Jordan by columns; such a matrix needs no pivoting.
void PaddedMatrix::invert(const PaddedMatrix& matrix) {
  vectorised([from = matrix.values_.data(), values = values_.data(), size = size_, quads = quads_] {
    for (ptrdiff_t i = 0; i < size * quads; ++i) values[i] = from[i];
    for (int k = 0; k < size; ++k) {
      const int own = k / Quad::kCount;
      const int lane = k % Quad::kCount;
      const Quad unit = unitQuad(lane);
      const Quad rest = Quad::all(1) - unit;
      Quad* const pivot = values + k * quads;
      const double scale = 1 / pivot[own][lane];
      pivot[own] = pivot[own] * rest + unit;
      for (int i = 0; i < quads; ++i) pivot[i] = pivot[i] * scale;
      for (Quad* column = values; column != values + size * quads; column += quads) {
        const double factor = column[own][lane];
        if (column == pivot || factor == 0) continue;
        column[own] = column[own] * rest;
        for (int i = 0; i < quads; ++i) column[i] -= factor * pivot[i];
      }
    }
  });
}

}  // namespace workcell
