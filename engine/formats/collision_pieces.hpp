#pragma once

// Gives meshes the convex pieces that they collide as. Slow work reports its progress on standard error, and is kept in
// the user's cache. A mesh that cannot be held to kPieceTolerance adds a warning at `where`.

#include "model/robot_description.hpp"

namespace workcell {

/// For the shapes of one object.
void addCollisionPieces(Geometries& shapes, MeshCollision collision, const Location& where, Warnings& warnings);

/// For the links of a robot, which share a number of pieces.
void addCollisionPieces(RobotDescription& robot, MeshCollision collision, const Location& where, Warnings& warnings);

}  // namespace workcell
