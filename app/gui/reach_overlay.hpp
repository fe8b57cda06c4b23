#pragma once

#include "gui/session.hpp"

namespace workcell {

/// Outlines where the active robot's tool can reach: from above, and in the upright plane through the tool.
/// The first call for a robot starts working that out in the background, and adds nothing.
void addReachEnvelope(DrawList& list, Session& session, const Moment& moment);

}  // namespace workcell
