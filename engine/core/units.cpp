#include "core/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "core/diagnostic.hpp"
#include "core/expression_tokens.hpp"
#include "core/math.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

struct Unit {
  std::string_view symbol;
  double inSi;
};

struct UnitFamily {
  Dimension dimension;
  std::string_view noun;
  std::vector<Unit> units;  ///< the SI unit first
};

const std::vector<UnitFamily>& unitFamilies() {
  using enum Dimension;
  static const std::vector<UnitFamily> families = {
      {Number, "a plain number", {{"", 1}}},
      {Share, "a fraction", {{"", 1}, {"%", 0.01}}},
      {Length, "a length", {{"m", 1}, {"cm", 0.01}, {"mm", 1e-3}, {"um", 1e-6}, {"µm", 1e-6}, {"in", 0.0254}}},
      {Angle, "an angle", {{"rad", 1}, {"mrad", 1e-3}, {"deg", kDegree}, {"°", kDegree}, {"º", kDegree}}},
      {Time, "a time", {{"s", 1}, {"ms", 1e-3}, {"min", 60}, {"h", 3600}}},
      {Mass, "a mass", {{"kg", 1}, {"g", 1e-3}, {"t", 1000}, {"lb", 0.45359237}}},
      {Force, "a force", {{"N", 1}, {"kN", 1000}}},
      {Torque, "a torque", {{"N·m", 1}, {"Nm", 1}, {"N m", 1}, {"N*m", 1}, {"N.m", 1}, {"kNm", 1000}}},
      {Speed, "a speed", {{"m/s", 1}, {"cm/s", 0.01}, {"mm/s", 1e-3}, {"m/min", 1.0 / 60}, {"km/h", 1 / 3.6}}},
      {AngularSpeed, "an angular speed", {{"rad/s", 1}, {"deg/s", kDegree}, {"°/s", kDegree}, {"rpm", kPi / 30}}},
      {Acceleration, "an acceleration", {{"m/s²", 1}, {"m/s^2", 1}, {"m/s2", 1}, {"mm/s²", 1e-3}, {"mm/s^2", 1e-3}}},
      {AngularAcceleration,
       "an angular acceleration",
       {{"rad/s²", 1}, {"rad/s^2", 1}, {"rad/s2", 1}, {"deg/s²", kDegree}, {"deg/s^2", kDegree}, {"°/s²", kDegree}}},
      {Pressure, "a pressure", {{"Pa", 1}, {"kPa", 1e3}, {"MPa", 1e6}, {"bar", 1e5}, {"mbar", 100}}},
      {MomentOfInertia, "a moment of inertia", {{"kg·m²", 1}, {"kg m^2", 1}, {"kg*m^2", 1}, {"kg m2", 1}}},
      {Stiffness, "a stiffness", {{"N/m", 1}, {"N/mm", 1000}, {"kN/m", 1000}}},
      {AngularStiffness, "an angular stiffness", {{"N·m/rad", 1}, {"Nm/rad", 1}, {"Nm/deg", 1 / kDegree}}},
      {Frequency, "a frequency", {{"Hz", 1}, {"kHz", 1000}}},
  };
  return families;
}

const UnitFamily& familyOf(Dimension dimension) {
  return *std::ranges::find(unitFamilies(), dimension, &UnitFamily::dimension);
}

bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text = trim(text.substr(prefix.size()));
  return true;
}

/// A signed number, pi, or both as in "2pi".
std::optional<double> consumeFactor(std::string_view& text) {
  const bool negative = consume(text, "-") || consume(text, "−");
  if (!negative) consume(text, "+");
  double value = 1;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool hasNumber = error == std::errc() && !text.starts_with('-');
  if (hasNumber) text = trim(text.substr(end - text.data()));
  const bool hasPi = consume(text, "pi") || consume(text, "π");
  if (!hasNumber && !hasPi) return std::nullopt;
  return (negative ? -value : value) * (hasPi ? kPi : 1);
}

double consumeProduct(std::string_view& text) {
  constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();
  double value = consumeFactor(text).value_or(kMissing);
  while (true) {
    if (consume(text, "*")) {
      value *= consumeFactor(text).value_or(kMissing);
    } else if (consume(text, "/")) {
      value /= consumeFactor(text).value_or(kMissing);
    } else {
      return value;
    }
  }
}

}  // namespace

double Quantity::as(Dimension wanted) const {
  if (dimension == Dimension::Number || dimension == wanted) return value;
  throw InputError(fmt::format("expected {}, but this is {}", familyOf(wanted).noun, familyOf(dimension).noun));
}

Quantity parseQuantity(std::string_view text) {
  std::string_view rest = trim(text);
  const double value = consumeProduct(rest);
  if (!std::isfinite(value)) throw InputError(fmt::format("'{}' is not a finite number", text));
  // Data sheets and spreadsheets set a no-break space between a number and its unit.
  for (const std::string_view space : {"\u00a0", "\u202f"}) {
    if (rest.starts_with(space)) rest.remove_prefix(space.size());
  }
  if (rest.starts_with(',')) throw InputError(fmt::format("'{}' has a comma; write decimals with a point", text));
  std::vector<std::string> symbols;
  for (const UnitFamily& family : unitFamilies()) {
    for (const Unit& unit : family.units) {
      if (unit.symbol == rest) return {value * unit.inSi, family.dimension};
      if (!unit.symbol.empty()) symbols.emplace_back(unit.symbol);
    }
  }
  throw InputError(fmt::format("unknown unit '{}' in '{}'{}", rest, text, suggestion(rest, symbols)));
}

std::optional<Quantity> takeUnit(std::string_view& text) {
  std::optional<Quantity> found;
  size_t length = 0;
  for (const UnitFamily& family : unitFamilies()) {
    for (const auto& [symbol, inSi] : family.units) {
      if (symbol.size() <= length || !text.starts_with(symbol)) continue;
      if (text.size() > symbol.size() && isNameCharacter(text[symbol.size()])) continue;
      length = symbol.size();
      found = {inSi, family.dimension};
    }
  }
  text.remove_prefix(length);
  return found;
}

std::string_view dimensionNoun(Dimension dimension) { return familyOf(dimension).noun; }

std::string_view siUnit(Dimension dimension) { return familyOf(dimension).units.front().symbol; }

std::string readableQuantity(double value, std::string_view unit) {
  if (!std::isfinite(value)) return "-";
  if (unit == "m" && std::abs(value) < 1)
    return fmt::format("{:.{}f} mm", 1000 * value, std::abs(value) < 0.01 ? 3 : 1);
  if (unit == "rad") return fmt::format("{:.2f}°", value / kDegree);
  return fmt::format("{:.4g}{}{}", value, unit.empty() ? "" : " ", unit);
}

std::optional<Quantity> quantityIn(std::string_view text) {
  try {
    return parseQuantity(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace workcell
