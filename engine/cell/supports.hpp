#pragma once

#include <span>
#include "cell/cell.hpp"

namespace workcell {

// What stands on what, by geometry. A part that hangs up to 10 mm over something is taken to stand on it.

/// The bodies that a part stands on; none while it is in the air.
std::vector<BodyId> supportsOf(const Cell& cell, BodyId part);

/// The loose parts that stand on these bodies or on each other, and on nothing else, the lowest first.
std::vector<BodyId> partsRestingOn(const Cell& cell, std::span<const BodyId> carriers);

/// What the stack that a part is in stands on: the first body down that is no loose part. The floor, if it is in the
/// air.
BodyId groundUnder(const Cell& cell, BodyId part);

/// Null unless that is a conveyor.
const BeltState* beltUnder(const Cell& cell, BodyId part);

}  // namespace workcell
