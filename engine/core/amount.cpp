#include "core/amount.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

using UnitPowers = std::pair<Dimension, Amount::Powers>;

constexpr std::array kUnitPowers{
    UnitPowers{Dimension::Number, {0, 0, 0, 0}},        UnitPowers{Dimension::Share, {0, 0, 0, 0}},
    UnitPowers{Dimension::Length, {1, 0, 0, 0}},        UnitPowers{Dimension::Angle, {0, 0, 0, 1}},
    UnitPowers{Dimension::Time, {0, 0, 1, 0}},          UnitPowers{Dimension::Mass, {0, 1, 0, 0}},
    UnitPowers{Dimension::Force, {1, 1, -2, 0}},        UnitPowers{Dimension::Torque, {2, 1, -2, 0}},
    UnitPowers{Dimension::Speed, {1, 0, -1, 0}},        UnitPowers{Dimension::AngularSpeed, {0, 0, -1, 1}},
    UnitPowers{Dimension::Acceleration, {1, 0, -2, 0}}, UnitPowers{Dimension::AngularAcceleration, {0, 0, -2, 1}},
    UnitPowers{Dimension::Pressure, {-1, 1, -2, 0}},    UnitPowers{Dimension::MomentOfInertia, {2, 1, 0, 0}},
    UnitPowers{Dimension::Stiffness, {0, 1, -2, 0}},    UnitPowers{Dimension::AngularStiffness, {2, 1, -2, -1}},
    UnitPowers{Dimension::Frequency, {0, 0, -1, 0}},
};

/// A radius times an angle is a length, so radians drop out where no unit has them.
std::optional<Dimension> dimensionOf(const Amount& amount) {
  if (amount.isShare) return Dimension::Share;
  Amount::Powers withoutAngle = amount.powers;
  withoutAngle[3] = 0;
  const auto* found = std::ranges::find(kUnitPowers, amount.powers, &UnitPowers::second);
  if (found == kUnitPowers.end() && withoutAngle != Amount::Powers{})
    found = std::ranges::find(kUnitPowers, withoutAngle, &UnitPowers::second);
  return found == kUnitPowers.end() ? std::nullopt : std::optional(found->first);
}

}  // namespace

Amount Amount::of(const Quantity& quantity) {
  const auto* found = std::ranges::find(kUnitPowers, quantity.dimension, &UnitPowers::first);
  if (found == kUnitPowers.end()) throw std::logic_error("a dimension has no powers");
  return {quantity.value, found->second, quantity.dimension == Dimension::Share};
}

Amount Amount::unknown() { return {.value = NAN, .anyUnit = true}; }

Quantity Amount::quantity() const {
  if (const auto dimension = dimensionOf(*this)) return {value, *dimension};
  throw InputError(fmt::format("this comes out as {}, which no field takes; give each number its unit", kindInWords()));
}

std::string Amount::kindInWords() const {
  if (const auto dimension = dimensionOf(*this)) return std::string(dimensionNoun(*dimension));
  constexpr std::array kBaseUnits{"m", "kg", "s", "rad"};
  std::vector<std::string> factors;
  for (size_t i = 0; i < powers.size(); ++i) {
    if (powers[i] != 0) factors.push_back(kBaseUnits.at(i) + (powers[i] == 1 ? "" : fmt::format("^{}", powers[i])));
  }
  return "a value in " + join(factors, " ");
}

Amount commonUnit(const Amount& a, const Amount& b, std::string_view verb) {
  if (a.isPlain() && b.isPlain()) return {.anyUnit = a.anyUnit || b.anyUnit};
  const Amount& united = a.isPlain() ? b : a;
  const bool agree = a.isPlain() || b.isPlain() || a.powers == b.powers ||
                     (dimensionOf(a).has_value() && dimensionOf(a) == dimensionOf(b));
  if (!agree) throw InputError(fmt::format("cannot {} {} and {}", verb, a.kindInWords(), b.kindInWords()));
  return {0, united.powers, united.isShare};
}

Amount productUnit(const Amount& a, const Amount& b, int power) {
  constexpr int kHighestPower = 100;
  if (a.anyUnit || b.anyUnit) return {.anyUnit = true};
  Amount product;
  for (size_t i = 0; i < product.powers.size(); ++i) {
    product.powers[i] = a.powers[i] + power * b.powers[i];
    if (std::abs(product.powers[i]) > kHighestPower)
      throw InputError(fmt::format("a unit is raised past the power of {}", kHighestPower));
  }
  product.isShare =
      product.powers == Amount::Powers{} && (power > 0 ? a.isShare || b.isShare : a.isShare && !b.isShare);
  return product;
}

}  // namespace workcell
