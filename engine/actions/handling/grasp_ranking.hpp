#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// Whether a tool that moves this way comes down within about 45° of the vertical.
inline bool isFromAbove(const Vec3& approach) { return approach.z() < -0.7; }

/// The grasps that the step allows of a part as it lies in `world`, the best first.
std::vector<Grasp> rankedGrasps(Actor& actor, const SupposedWorld& world, const PickStep& pick, BodyId part);

/// Takes the first of the ranked `grasps` off them, with those that are about as good, and puts first the ones that the
/// arm gets to most simply. That takes inverse kinematics, so it is done only for the grasps that are tried.
std::span<Grasp> takeBestGrasps(Actor& actor, const SupposedWorld& world, const PickStep& pick, BodyId part,
                                std::span<Grasp>& grasps);

}  // namespace workcell
