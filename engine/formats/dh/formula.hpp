#pragma once

#include <map>
#include <vector>

#include "core/units.hpp"

namespace workcell {

/// A length, mass or inertia written with symbols, such as `lc1 - a1` or `m2*a2^2/12`: a polynomial in them.
struct Formula {
  /// The coefficient, in SI units, of each product of symbols. A product is sorted, and repeats a symbol for a power.
  std::map<std::vector<std::string>, double> terms;

  static Formula of(double number);

  /// Each of its symbols, once.
  std::vector<std::string> symbols() const;
  /// A symbol with no value counts as 0.
  double valueAt(const std::map<std::string, double>& values) const;
};

/// Whether the text is no plain quantity, and has a name where a number would stand.
bool isFormula(std::string_view text);

/// Reads sums, products, whole powers, brackets and division by a number. Throws InputError.
Formula parseFormula(std::string_view text, Dimension dimension);

}  // namespace workcell
