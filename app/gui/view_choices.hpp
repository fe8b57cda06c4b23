#pragma once

#include <set>
#include "render/run_view.hpp"

namespace workcell {

/// Takes the bodies of these robots, objects and devices out of the moment.
void hideBodies(Moment& moment, const Recording& recording, const std::set<std::string>& hidden);

/// What a camera that follows this one keeps to: the TCP of an arm that stands still, else its first body.
std::optional<Vec3> followedPoint(const Recording& recording, const Moment& moment, const std::string& owner);

}  // namespace workcell
