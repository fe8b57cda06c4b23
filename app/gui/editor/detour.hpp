#pragma once

#include "gui/session.hpp"

namespace workcell {

/// Where the run fails in a move whose way is given, tries a planned `move` in its place, in the background.
/// If that gets past, it sets the document's `detour`.
void tryDetour(Session& session);

/// Makes that edit.
void takeDetour(Session& session);

}  // namespace workcell
