#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// A Wavefront OBJ file, with the MTL materials and the textures beside `file`. Throws InputError.
Mesh parseObj(std::string bytes, const Path& file, Warnings& warnings);

}  // namespace workcell
