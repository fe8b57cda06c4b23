#pragma once

#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// A Wavefront OBJ file with its MTL materials: Kd as sRGB, d, Pr, Pm and map_Kd. Throws InputError.
Mesh readObj(const Path& file);

}  // namespace workcell
