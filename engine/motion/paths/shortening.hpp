#pragma once

#include "core/random.hpp"
#include "motion/paths/free_space.hpp"

namespace workcell {

/// Makes a free path shorter by random shortcuts, and leaves it free.
void shorten(Waypoints& path, FreeSpace& space, Random& random);

}  // namespace workcell
