#pragma once

#include <map>

#include "derive/expression.hpp"
#include "derive/mechanics.hpp"

namespace workcell::algebra {

/// Turns polynomials into expressions as a textbook writes them: c₂ c₂₃ for cos(2 q₂ + q₃), c₂² for cos(2 q₂), and
/// each number with only the digits that rounding has left true.
class TextbookForm {
 public:
  TextbookForm(const std::vector<std::string>& symbols, int dof, std::vector<JointAngle> angles);

  /// Throws InputError once all that it has written is too long.
  Expression operator()(const Polynomial& polynomial);
  ExpressionMatrix operator()(const Grid& grid, bool symmetric = false);

  /// The symbols, each coordinate's position, each one's speed, and the waves met so far.
  const std::vector<Atom>& atoms() const { return atoms_; }
  size_t termCount() const { return terms_; }

 private:
  int waveAtom(const Monomial& monomial, Group group);
  void sortForReading(Expression& expression) const;

  std::vector<JointAngle> angles_;
  std::vector<Atom> atoms_;
  std::map<std::pair<Harmonics, bool>, int> waves_;
  size_t terms_ = 0;
};

}  // namespace workcell::algebra
