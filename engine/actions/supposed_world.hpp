#pragma once

#include "physics/world.hpp"

namespace workcell {

/// The cell as a plan takes it to be. CellPlanner::snapshot gives it as it stands; a plan that looks ahead to a grip or
/// a release changes its own copy.
struct SupposedWorld {
  struct HeldPart {
    BodyId body = 0;
    Pose X_TO;
  };

  SupposedWorld holding(BodyId part, const Pose& X_TO) const {
    SupposedWorld world = *this;
    world.held = {part, X_TO};
    return world;
  }

  /// With nothing held, and the part standing there.
  SupposedWorld withPartAt(BodyId part, const Pose& X_WO) const {
    SupposedWorld world = *this;
    world.held.reset();
    world.poses[part] = X_WO;
    return world;
  }

  Pose X_WR;
  std::vector<Pose> poses;  ///< by body
  std::optional<HeldPart> held;
  bool toolMayTouch = false;
};

}  // namespace workcell
