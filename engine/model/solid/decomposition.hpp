#pragma once

#include <functional>

#include "model/geometry.hpp"

namespace workcell {

/// m. Pieces that stand no farther out of their mesh leave play in a fit with 0.5 mm between the diameters.
inline constexpr double kPieceTolerance = 0.0002;

/// Cached pieces are found by it, so raise it with any change in this folder that changes a result.
inline constexpr uint64_t kDecompositionVersion = 1;

struct Decomposition {
  std::shared_ptr<const Mesh> pieces;  ///< for MeshShape::pieces; null if the mesh has no area
  double error = 0;                    ///< how far they were found to stand out of the mesh, in metres
};

/// Covers the MeshSolid of a mesh with convex pieces. It cuts the piece that stands out farthest until all are well
/// within kPieceTolerance or there are `mostPieces`, and then joins those that can be one. The result depends only on
/// the arguments. `progress` is told the number of pieces as it grows.
Decomposition decompose(const MeshShape& shape, int mostPieces, const std::function<void(int)>& progress = {});

/// Its convex hull, in the form of MeshShape::pieces.
std::shared_ptr<const Mesh> hullAsPieces(const MeshShape& shape);

/// One piece, from its corners in the mesh's own units.
Surface pieceSurface(const std::vector<std::array<float, 3>>& corners, std::vector<uint32_t> indices);

}  // namespace workcell
