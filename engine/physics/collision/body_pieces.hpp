#pragma once

#include "physics/collision/piece.hpp"
#include "physics/collision/self_collision.hpp"

namespace workcell {

/// The pieces of each body of a robot.
using BodyPieces = std::vector<std::vector<Piece>>;

/// For a caller that has made the pieces already.
std::vector<BodyPair> selfCollisionPairs(const Robot& robot, const BodyPieces& pieces);

}  // namespace workcell
