#pragma once

#include "core/random.hpp"
#include "core/units.hpp"
#include "formats/yaml/yaml.hpp"

namespace workcell {

inline constexpr int kMostRuns = 1'000'000;

/// One `--vary PATH=SPEC`.
struct Variation {
  enum class Change { Set, Add, Multiply };
  enum class Law { Grid, Uniform, Normal };

  Location where;
  std::string path;
  Change change = Change::Set;
  Law law = Law::Grid;
  std::vector<std::string> grid;  ///< as YAML
  Quantity first, second;         ///< of a law: its bounds, or its mean and deviation

  bool hasWildcard() const { return path.find('*') != std::string::npos; }

  /// As YAML: the value at this point of a grid, or a draw.
  std::string value(size_t point, Random random) const;
};

/// Throws InputError.
Variation parseVariation(const std::string& text);

/// As YAML, in SI units and to ten digits.
std::string quantityText(const Quantity& quantity);

}  // namespace workcell
