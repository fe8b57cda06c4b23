#pragma once

#include "gui/session.hpp"

namespace workcell {

/// By how much to move the entries of a piece of a scene, so that they stand in view and clear of everything: a loose
/// part on the selected fixture, else on the surface in the middle of the view if they fit there, else on the floor.
Vec3 shiftIntoView(const Session& session, YamlText piece);

}  // namespace workcell
