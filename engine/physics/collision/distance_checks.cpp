#include "physics/collision/distance_checks.hpp"

#include "physics/collision/body_pieces.hpp"

namespace workcell {

DistanceChecks::DistanceChecks(const Robot& robot, int tip) : robot_(robot), tip_(tip) {
  BodyPieces pieces(robot.bodyCount());
  for (int link = 0; link < std::ssize(robot.links()); ++link) {
    const Placement& place = robot.placement(link);
    for (Piece& piece : makePieces(robot.links()[link].collisions)) {
      piece.pose = place.X_BL * piece.pose;
      pieces[place.body].push_back(piece);
      pieces_.push_back({std::move(piece), robot.links()[link].name, place.body});
    }
  }
  // The far end of an arm is the likeliest to hit something, so it comes first.
  std::ranges::reverse(pieces_);
  for (int i = 0; i < std::ssize(pieces_); ++i) {
    if (meetsObstacles(pieces_[i].body)) addCheck(i, DistanceCheck::kObstacles);
  }
  const std::vector<BodyPair> pairs = selfCollisionPairs(robot, pieces);
  for (int i = 0; i < std::ssize(pieces_); ++i) {
    for (int k = i + 1; k < std::ssize(pieces_); ++k) {
      const BodyPair pair = std::minmax(pieces_[i].body, pieces_[k].body);
      const bool bothInTool = inTool(pair.first) && inTool(pair.second);
      const bool eitherMoves = meetsObstacles(pair.first) || meetsObstacles(pair.second);
      if (eitherMoves && !bothInTool && std::ranges::binary_search(pairs, pair)) addCheck(i, k);
    }
  }
}

void DistanceChecks::carry(const std::string& name, const std::vector<Piece>& pieces, int body, const Pose& X_BO) {
  for (Piece piece : pieces) {
    piece.pose = X_BO * piece.pose;
    const auto index = static_cast<int>(pieces_.size());
    pieces_.push_back({std::move(piece), name, body, /*held=*/true});
    addCheck(index, DistanceCheck::kObstacles);
    for (int other = 0; !pieces_[other].held; ++other) {
      const int link = pieces_[other].body;
      if (link != body && !(inTool(link) && inTool(body))) addCheck(index, other);
    }
  }
}

void DistanceChecks::release() {
  std::erase_if(checks_, [&](const DistanceCheck& check) { return pieces_[check.moving].held; });
  std::erase_if(pieces_, [](const MovingPiece& moving) { return moving.held; });
}

bool DistanceChecks::meetsObstacles(int body) const {
  if (body == 0) return false;
  if (robot_.description().wheels.empty()) return true;
  while (robot_.bodies()[body].parent != 0) body = robot_.bodies()[body].parent;
  return robot_.carries(body, robot_.placement(tip_).body);
}

/// Sums over the joints from the piece up to the first body that carries `seenFromBody` too.
VecX DistanceChecks::motionBound(const MovingPiece& moving, int seenFromBody) const {
  constexpr double kLongestSlide = 100;  // stands in for no limit
  VecX result = VecX::Zero(robot_.dof());
  // The piece always lies within `radius` of `centre`, which is fixed in the current body.
  Vec3 centre = moving.piece.pose * moving.piece.box.center();
  double radius = moving.piece.radius;
  for (int i = moving.body; !robot_.carries(i, seenFromBody); i = robot_.bodies()[i].parent) {
    const Body& body = robot_.bodies()[i];
    if (body.slides) {
      const Joint& joint = robot_.joint(body.coordinate);
      const double travel = std::min(kLongestSlide, std::max(std::abs(joint.lower), std::abs(joint.upper)));
      radius += std::abs(body.multiplier) * travel + std::abs(body.offset);
    } else {
      radius += centre.head<2>().norm();
      centre.head<2>().setZero();
    }
    result[body.coordinate] += std::abs(body.multiplier) * (body.slides ? 1 : radius);
    centre = body.X_PB * centre;
  }
  return result;
}

void DistanceChecks::addCheck(int moving, int other) {
  const MovingPiece& a = pieces_[moving];
  if (other == DistanceCheck::kObstacles) {
    checks_.push_back({moving, other, motionBound(a, 0)});
  } else {
    checks_.push_back({moving, other, motionBound(a, pieces_[other].body) + motionBound(pieces_[other], a.body)});
  }
}

}  // namespace workcell
