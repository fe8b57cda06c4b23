#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// A load that is nearer than this to something would rub on it in a free move, which keeps only half of a gap.
inline constexpr double kRubbingGap = 0.005;

/// A load that is nearer than this to something stands among neighbours.
inline constexpr double kNeighbourGap = 0.025;

/// A way of straight moves, as shifts of the tool from where it stands.
using StraightWay = std::vector<Vec3>;

/// The ways to take the held part out from where it is at `q`, the best first and `usual` last. Where `usual` ends
/// within `gap` of something, the others go on: past the top of its neighbours, aside from a wall, or out of a shaft.
/// Whether the arm can follow them is not checked.
std::vector<StraightWay> waysClear(Actor& actor, const SupposedWorld& world, const VecX& q, const StraightWay& usual,
                                   double gap);

}  // namespace workcell
