#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// Whether a tool that moves this way comes down within about 45° of the vertical.
inline bool isFromAbove(const Vec3& approach) { return approach.z() < -0.7; }

/// The grasps that the step allows of a part as it lies in `world`, the best first.
std::vector<Grasp> rankedGrasps(Actor& actor, const SupposedWorld& world, const PickStep& pick, BodyId part);

}  // namespace workcell
