#pragma once

#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

// Each of these throws InputError.

/// ASCII or binary.
Mesh readStl(const Path& file);

/// As RViz reads it: the unit and the node transforms apply, and the up axis does not.
Mesh readCollada(const Path& file);

/// Turned from its y-up to z-up.
Mesh readGltf(const Path& file);

}  // namespace workcell
