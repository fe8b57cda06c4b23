#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// The default scene of a glTF 2 or GLB file, turned from its y-up to z-up. Throws InputError.
Mesh parseGltf(std::string bytes, const Path& file, Warnings& warnings);

}  // namespace workcell
