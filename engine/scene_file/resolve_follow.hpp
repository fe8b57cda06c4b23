#pragma once

#include "core/files.hpp"
#include "scene/follow_step.hpp"

namespace workcell {

/// Reads its points if they are in a file, drops those that repeat, and checks that they make a path. `where` is the
/// step's place. Throws InputError.
void resolveFollow(FollowStep& follow, const Location& where, const Path& folder, Warnings& warnings);

}  // namespace workcell
