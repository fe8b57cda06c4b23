#pragma once

#include "core/math.hpp"

namespace workcell {

/// How the tip's rotation may differ from a goal's. Vectors are in the tip's frame.
struct PoseFreedom {
  enum class Kind {
    None,
    Spin,      ///< any turn about `axis`
    Rotation,  ///< any turn at all
  };

  Kind kind = Kind::None;
  double slack = 0;  ///< rad; how far the rest of the rotation may be missed by an arm that cannot do better
  Vec3 axis = Vec3::UnitZ();
  Vec3 pivot = Vec3::Zero();  ///< the point that stays where the goal has it
};

}  // namespace workcell
