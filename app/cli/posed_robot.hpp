#pragma once

#include "render/run_view.hpp"

namespace workcell {

/// The start of a scene, with its first arm, else its first robot, at the joint positions of a `--q`. One that stands
/// alone is raised clear of the floor. Throws InputError.
Moment posedAt(const Recording& start, const Scene& scene, const std::string& positions);

}  // namespace workcell
