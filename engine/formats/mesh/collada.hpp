#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// As RViz reads it: the unit and the node transforms apply, and the up axis does not. Throws InputError.
Mesh parseCollada(std::string bytes, const Path& file, Warnings& warnings);

}  // namespace workcell
