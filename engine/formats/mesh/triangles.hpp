#pragma once

#include "model/mesh.hpp"

namespace workcell {

inline constexpr const char* kLinesWarning = "its points and lines are left out";
inline constexpr const char* kVertexColoursWarning = "the colours of its vertices are not drawn";

/// Throws InputError above the limit.
void checkTriangleCount(size_t count);

// Each format's reader gives surfaces with three vertices for each triangle and no indices. One of these finishes them.

/// A surface from three corners per triangle, with equal corners shared. A corner whose normal is zero gets one that
/// is smooth across shallow edges and sharp across creases. Throws InputError for a position that is not finite.
Surface surfaceFromCorners(std::vector<Vertex> corners);

/// The same with one vertex for each point, so that its creases look blurred. It is smaller, and much quicker to make.
Surface weldedSurface(std::vector<Vertex> corners);

}  // namespace workcell
