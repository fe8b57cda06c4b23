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
};

Fields fieldsOf(CopiesSpec& copies);

}  // namespace workcell
