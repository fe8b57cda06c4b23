#pragma once

#include <span>
#include "model/mesh.hpp"

namespace workcell {

/// Adds three corners for each triangle of a polygon, which need not be convex. Throws InputError above the limits.
void appendPolygon(std::span<const Vertex> polygon, std::vector<Vertex>& corners);

}  // namespace workcell
