#pragma once

// Private to this module: it exposes Bullet.

#include "physics/bullet_shapes.hpp"

namespace workcell {

/// One convex shape of a body or an obstacle, or a group of them: a mesh with hollows is a binary tree of its pieces.
struct Piece {
  std::shared_ptr<const btConvexShape> shape;          ///< null for a group
  Pose pose;                                           ///< on its owner
  Bounds box;                                          ///< in its own frame
  double radius = 0;                                   ///< of a sphere about the centre of the box
  std::shared_ptr<const std::array<Piece, 2>> halves;  ///< of a group, in its frame
};

/// One for each shape, but a fixed mesh gives one for each triangle, and a mesh that could not be read gives none.
std::vector<Piece> makePieces(const Geometries& geometries);

/// The axis-aligned box, in frame A, around a box given in frame B.
Bounds boxAround(const Pose& X_AB, const Bounds& box);

/// What a caller wants to know of a distance.
struct DistanceQuery {
  double needed = 0;  ///< whether it is less than this is decided exactly
  double enough = 0;  ///< beyond this it does not matter
};

/// A lower bound on the distance, negative for an overlap. Its depth is measured only if `needed` is negative.
double distanceBound(const Piece& a, const Pose& X_WA, const Piece& b, const Pose& X_WB, const DistanceQuery& query);

/// The same for the height above z = 0.
double heightBound(const Piece& piece, const Pose& X_WP, const DistanceQuery& query);

}  // namespace workcell
