#pragma once

#include "scene/field.hpp"

namespace workcell {

/// Repeats an object in a row, a grid or a block.
struct CopiesSpec {
  std::vector<double> count;
  Vec3 pitch = Vec3::Zero();
  std::vector<int> skip;
  std::vector<std::optional<Color>> colors;

  int along(size_t axis) const { return axis < count.size() ? static_cast<int>(count[axis]) : 1; }
  double total() const { return 1.0 * along(0) * along(1) * along(2); }

  /// From the first to this one; x counts fastest.
  Vec3 offset(int number) const;
};

/// Checks `count` and `pitch`, and throws InputError. `items` is as in "copies".
void checkGrid(const CopiesSpec& grid, std::string_view items);

Fields fieldsOf(CopiesSpec& copies);

}  // namespace workcell
