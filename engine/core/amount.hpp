#pragma once

#include <array>
#include "core/units.hpp"

namespace workcell {

/// A value in SI units with the powers of its unit, so that arithmetic can check them. NaN stands for a value that
/// only a run will know.
struct Amount {
  /// Of metres, kilograms, seconds and radians.
  using Powers = std::array<int, 4>;

  double value = 0;
  Powers powers{};
  bool isShare = false;  ///< it comes from a percentage
  bool anyUnit = false;  ///< its unit is not known either

  static Amount of(const Quantity& quantity);
  static Amount unknown();

  /// A plain number is taken to be in SI units, and so goes with any unit.
  bool isPlain() const { return powers == Powers{} && !isShare; }

  /// Throws InputError if no field takes its unit.
  Quantity quantity() const;

  /// "a length", or "a value in m^3 s^-1".
  std::string kindInWords() const;
};

/// The unit of `a + b`, with no value. Throws InputError if they do not go together; `verb` is as in "add".
Amount commonUnit(const Amount& a, const Amount& b, std::string_view verb);

/// The unit of `a * b`, or with a `power` of -1 that of `a / b`, with no value.
Amount productUnit(const Amount& a, const Amount& b, int power);

}  // namespace workcell
