#pragma once

#include <string>
#include <vector>

namespace workcell {

/// A factor of a term.
struct Atom {
  enum class Kind { Symbol, Position, Cosine, Sine, Speed };

  Kind kind = Kind::Symbol;
  std::string symbol;
  std::vector<std::pair<int, double>> sum;  ///< of the others: coordinates, each with its multiple
};

/// Its factors are indices of atoms, repeated for a power.
struct Summand {
  double coefficient = 0;
  std::vector<int> lengths;  ///< symbols, and the positions of joints that slide
  std::vector<int> waves;    ///< sines and cosines, then speeds
};

/// Summands with the same waves are neighbours.
using Expression = std::vector<Summand>;

struct ExpressionMatrix {
  std::vector<std::vector<Expression>> rows;
  bool symmetric = false;  ///< then only the upper triangle is filled in

  int height() const { return static_cast<int>(rows.size()); }
  int width() const { return rows.empty() ? 0 : static_cast<int>(rows[0].size()); }
  const Expression& at(int i, int j) const { return symmetric && j < i ? rows[j][i] : rows[i][j]; }
};

}  // namespace workcell
