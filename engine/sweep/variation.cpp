#include "sweep/variation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr auto kSpecForms = "a,b,c or low:high:count or uniform(a,b) or normal(mean,sd)";

/// Commas within brackets or quotes belong to a value.
std::vector<std::string> splitValues(std::string_view text) {
  std::vector<std::string> values(1);
  int depth = 0;
  char quote = 0;
  for (const char c : text) {
    if (quote != 0) {
      quote = c == quote ? '\0' : quote;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == ',' && depth == 0) {
      values.emplace_back();
      continue;
    } else {
      depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    }
    values.back() += c;
  }
  for (std::string& value : values) value = std::string(trim(value));
  if (std::ranges::count(values, "") > 0) throw InputError(fmt::format("a value is missing; write {}", kSpecForms));
  return values;
}

/// A unit on one of the two says what kind both are.
void readPair(Variation& variation, const std::string& first, const std::string& second) {
  variation.first = parseQuantity(first);
  variation.second = parseQuantity(second);
  const bool firstIsPlain = variation.first.dimension == Dimension::Number;
  const Quantity& plain = firstIsPlain ? variation.first : variation.second;
  const Dimension dimension = (firstIsPlain ? variation.second : variation.first).dimension;
  if (plain.dimension == Dimension::Number && dimension != Dimension::Number && plain.value != 0) {
    throw InputError(fmt::format("give both '{}' and '{}' a unit, or neither", first, second));
  }
  variation.first = {variation.first.as(dimension), dimension};
  variation.second = {variation.second.as(dimension), dimension};
}

void readLaw(Variation& variation, const std::string& spec) {
  const size_t open = spec.find('(');
  const std::string name(trim(spec.substr(0, open)));
  if (name != "uniform" && name != "normal") {
    throw InputError(fmt::format("unknown distribution '{}'{}", name, suggestion(name, {"uniform", "normal"})));
  }
  const std::vector<std::string> numbers = split(spec.substr(open + 1, spec.size() - open - 2), ',');
  if (!spec.ends_with(')') || numbers.size() != 2)
    throw InputError(fmt::format("write {0}(a,b), with two numbers", name));
  readPair(variation, numbers[0], numbers[1]);
  variation.law = name == "uniform" ? Variation::Law::Uniform : Variation::Law::Normal;
  if (name == "uniform" && variation.second.value < variation.first.value)
    throw InputError("the lower bound comes first");
  if (name == "normal" && variation.second.value < 0) throw InputError("a standard deviation cannot be negative");
}

void readRange(Variation& variation, const std::vector<std::string>& parts) {
  const double count = parts.size() == 3 ? parseNumber(parts[2]).value_or(0) : 0;
  if (count < 1 || count > kMostRuns || count != std::floor(count)) {
    throw InputError(fmt::format("write low:high:count, with a whole count from 1 to {}", kMostRuns));
  }
  readPair(variation, parts[0], parts[1]);
  const double gaps = std::max(count - 1, 1.0);
  for (int i = 0; i < count; ++i) {
    const double value = (variation.first.value * (gaps - i) + variation.second.value * i) / gaps;
    const bool isZero = std::abs(value) < 1e-14 * std::abs(variation.first.value);
    variation.grid.push_back(quantityText({isZero ? 0 : value, variation.first.dimension}));
  }
}

void readSpec(Variation& variation, const std::string& spec) {
  const size_t afterName = spec.find_first_not_of("abcdefghijklmnopqrstuvwxyz ");
  if (afterName > 0 && afterName < spec.size() && spec[afterName] == '(') return readLaw(variation, spec);
  const std::vector<std::string> parts = split(spec, ':');
  if (parts.size() > 1 && quantityIn(parts[0])) return readRange(variation, parts);
  variation.grid = splitValues(spec);
  if (variation.change == Variation::Change::Set) return;
  for (const std::string& value : variation.grid) variation.first = parseQuantity(value);
}

}  // namespace

std::string Variation::value(size_t point, Random random) const {
  if (law == Law::Grid) return grid[point];
  const double drawn =
      law == Law::Uniform ? random.uniform(first.value, second.value) : random.normal(first.value, second.value);
  return quantityText({drawn, first.dimension});
}

Variation parseVariation(const std::string& text) {
  Variation variation{.where = {"--vary " + text}};
  const size_t equals = text.find('=');
  std::string& path = variation.path = trim(text.substr(0, equals));
  // In `xyz.*=1` the star is a whole key; in `mass*=2` it multiplies.
  if (path.ends_with('+') || (path.ends_with('*') && !path.ends_with(".*"))) {
    variation.change = path.back() == '+' ? Variation::Change::Add : Variation::Change::Multiply;
    path = trim(path.substr(0, path.size() - 1));
  }
  if (equals == std::string::npos || std::ranges::count(split(path, '.'), "") > 0) {
    throw InputError(variation.where,
                     fmt::format("write PATH=SPEC, PATH+=SPEC or PATH*=SPEC, where SPEC is {}", kSpecForms));
  }
  locatingErrors(variation.where, [&] { readSpec(variation, std::string(trim(text.substr(equals + 1)))); });
  return variation;
}

std::string quantityText(const Quantity& quantity) {
  if (quantity.dimension == Dimension::Share) return fmt::format("{:.10g}%", 100 * quantity.value);
  return std::string(trim(fmt::format("{:.10g} {}", quantity.value + 0.0, siUnit(quantity.dimension))));
}

}  // namespace workcell
