#pragma once

#include <span>
#include "core/lanes.hpp"
#include "model/geometry.hpp"

namespace workcell {

/// Eight corners of a hull.
struct CornerBlock {
  Lanes x, y, z;
};

/// A convex shape, or the hull around a group of them: a mesh with hollows is a binary tree of its convex pieces.
struct Convex {
  enum class Kind { Hull, Box, Cylinder, Sphere, Floor };

  Kind kind = Kind::Hull;
  Bounds box;                            ///< which a primitive fills; the floor's stands for everything under z = 0
  double radius = 0;                     ///< of a sphere about the centre of the box
  std::span<const CornerBlock> corners;  ///< of a hull; a group's are those of all its members
  const Convex* halves = nullptr;        ///< the two members of a group
};

/// One shape of a body or an obstacle.
struct Piece {
  std::shared_ptr<const Convex> shape;
  Pose pose;  ///< on its owner
};

/// One for each shape, but a fixed mesh gives one for each triangle, and a mesh that could not be read gives none.
std::vector<Piece> makePieces(const Geometries& geometries);

Piece floorPiece();

/// The axis-aligned box, in frame A, around a box given in frame B.
Bounds boxAround(const Pose& X_AB, const Bounds& box);

}  // namespace workcell
