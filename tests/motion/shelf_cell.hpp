#pragma once

#include "motion/rig.hpp"

namespace workcell {

/// The KR210 and its gripper, between shelving with nine cells and a bin.
struct ShelfCell {
  explicit ShelfCell(uint64_t seed = 0);

  /// With the fingers around the part in a cell, numbered from 0 to 8.
  static Pose inCell(int cell);
  static Pose overBin();

  Rig rig;
};

}  // namespace workcell
