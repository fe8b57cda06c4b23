#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// For an arm with under six joints: each grasp turned into those that the arm can take, within what the part and the
/// tool leave free. Those that it cannot take are left out, unless that is all of them.
std::vector<Grasp> fittedGrasps(Actor& actor, const PickStep& pick, BodyId part, const Pose& X_WO,
                                const std::vector<Grasp>& grasps);

}  // namespace workcell
