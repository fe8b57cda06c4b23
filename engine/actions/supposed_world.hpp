#pragma once

#include "robot/permits.hpp"

namespace workcell {

/// A part that moves with a body of the cell.
struct CarriedPart {
  BodyId part = 0;
  BodyId carrier = 0;
  Pose X_CO;
};

/// The cell as a plan takes it to be. CellPlanner::snapshot gives it as the robot believes it to stand; a plan that
/// looks ahead to a grip or a release changes its own copy.
struct SupposedWorld {
  struct HeldPart {
    BodyId body = 0;
    Pose X_TO;
  };

  SupposedWorld holding(BodyId part, const Pose& X_TO) const;

  /// With nothing held, and the part standing there with its riders.
  SupposedWorld withPartAt(BodyId part, const Pose& X_WO) const;

  /// Lets these parts move with the carrier, as they now stand.
  void addRiders(BodyId carrier, std::span<const BodyId> parts);

  Pose X_WR;
  std::vector<Pose> poses;       ///< by body
  std::optional<HeldPart> held;  ///< by the planner's tool; the parts of other tools are among the riders
  std::vector<CarriedPart> riders;
  std::vector<BodyId> pressed;  ///< what the tool's sprung tip has sunk into
  std::vector<Permit> permits;  ///< a path may pass through these bodies, as an action will stop it or lift it
};

}  // namespace workcell
