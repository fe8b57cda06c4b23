#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// Holds the part in front of its place, and sweeps the tool's range sensor across it, the way that the fingers close.
/// Throws RunError unless `place.gap` is free there, centred on the part and as deep as the part will go.
Task checkGap(Actor& actor, const PlaceStep& place);

}  // namespace workcell
