#include "physics/collision/distance_checks.hpp"

#include "physics/collision/body_pieces.hpp"

namespace workcell {

DistanceChecks::DistanceChecks(const Robot& robot, int tip) : robot_(robot), tip_(tip) {
  BodyPieces pieces(robot.bodyCount());
  // The far end of an arm is the likeliest to hit something, so it comes first.
  for (int body = robot.bodyCount() - 1; body >= 0; --body) {
    for (auto link = static_cast<int>(robot.links().size()) - 1; link >= 0; --link) {
      if (robot.placement(link).body != body) continue;
      for (Piece& piece : makePieces(robot.links()[link].collisions)) {
        piece.pose = robot.placement(link).X_BL * piece.pose;
        pieces[body].push_back(piece);
        pieces_.push_back({std::move(piece), robot.links()[link].name});
      }
    }
    if (!pieces[body].empty()) addMover(body, /*held=*/false);
  }
  const std::vector<BodyPair> pairs = selfCollisionPairs(robot, pieces);
  for (int i = 0; i < std::ssize(movers_); ++i) {
    for (int k = i + 1; k < std::ssize(movers_); ++k) {
      const BodyPair pair(movers_[k].body, movers_[i].body);
      const bool bothInTool = inTool(pair.first) && inTool(pair.second);
      const bool eitherMoves = movers_[i].meetsObstacles || movers_[k].meetsObstacles;
      if (eitherMoves && !bothInTool && std::ranges::binary_search(pairs, pair)) addPair(i, k);
    }
  }
}

void DistanceChecks::carry(const std::string& name, const std::vector<Piece>& pieces, int body, const Pose& X_BO) {
  if (pieces.empty()) return;
  for (const Piece& piece : pieces) pieces_.push_back({{piece.shape, X_BO * piece.pose}, name});
  addMover(body, /*held=*/true);
  for (int other = 0; !movers_[other].held; ++other) {
    const int link = movers_[other].body;
    if (link != body && !(inTool(link) && inTool(body))) addPair(static_cast<int>(movers_.size()) - 1, other);
  }
}

void DistanceChecks::release() {
  std::erase_if(pairs_, [&](const MoverPair& pair) { return movers_[pair.first].held; });
  std::erase_if(movers_, [](const Mover& mover) { return mover.held; });
  pieces_.resize(movers_.empty() ? 0 : movers_.back().endPiece);
}

bool DistanceChecks::meetsObstacles(int body) const {
  if (body == 0) return false;
  if (robot_.description().wheels.empty()) return true;
  while (robot_.bodies()[body].parent != 0) body = robot_.bodies()[body].parent;
  return robot_.carries(body, robot_.placement(tip_).body);
}

/// Of the pieces that no mover has yet.
void DistanceChecks::addMover(int body, bool held) {
  const int first = movers_.empty() ? 0 : movers_.back().endPiece;
  Bounds box;
  for (const MovingPiece& it : std::span(pieces_).subspan(first))
    box.extend(boxAround(it.piece.pose, it.piece.shape->box));
  movers_.push_back({body, held, first, static_cast<int>(pieces_.size()), box, MotionBound(robot_, body, box, 0),
                     held || meetsObstacles(body)});
}

void DistanceChecks::addPair(int first, int second) {
  pairs_.push_back({first, second, MotionBound(robot_, movers_[first].body, movers_[first].box, movers_[second].body)});
}

}  // namespace workcell
