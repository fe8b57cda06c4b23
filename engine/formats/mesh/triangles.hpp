#pragma once

#include "model/mesh.hpp"

namespace workcell {

/// Throws InputError above the limit.
void checkTriangleCount(size_t count);

/// A surface from three corners per triangle, with equal corners shared. A corner whose normal is zero gets one that
/// is smooth across shallow edges and sharp across creases. Throws InputError for a position that is not finite.
Surface surfaceFromCorners(std::vector<Vertex> corners);

}  // namespace workcell
