#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace workcell {

enum class Dimension {
  Number,
  Share,
  Length,
  Angle,
  Time,
  Mass,
  Force,
  Torque,
  Speed,
  AngularSpeed,
  Acceleration,
  AngularAcceleration,
  Pressure,
  MomentOfInertia,
  Stiffness,
  AngularStiffness,
  Frequency,
};

/// A value in SI units, and the kind of unit it was written with (Number for none).
struct Quantity {
  double value = 0;
  Dimension dimension = Dimension::Number;

  /// Throws InputError if it was written with a unit of another kind.
  double as(Dimension wanted) const;
};

/// Reads `0.5`, `55mm`, `90°`, `50%` or `-3*pi/4`. Throws InputError.
Quantity parseQuantity(std::string_view text);
inline double parseQuantity(std::string_view text, Dimension wanted) { return parseQuantity(text).as(wanted); }

/// None where parseQuantity would throw.
std::optional<Quantity> quantityIn(std::string_view text);

/// Takes the longest unit that is a whole word off the front of the text, and gives what 1 of it is.
std::optional<Quantity> takeUnit(std::string_view& text);

/// "a length", for messages.
std::string_view dimensionNoun(Dimension dimension);

/// Of a joint's torque, which for one that slides is a force.
inline const char* effortUnit(bool slides) { return slides ? "N" : "N·m"; }

/// "m", "rad/s"; empty for a plain number or a share.
std::string_view siUnit(Dimension dimension);

/// An SI value for people to read: short lengths in millimetres, angles in degrees, and "-" for what is unknown.
std::string readableQuantity(double value, std::string_view unit);

}  // namespace workcell
