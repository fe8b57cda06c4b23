#include "physics/collision/watches.hpp"

#include "physics/collision/body_pieces.hpp"

namespace workcell {

Watches::Watches(const Robot& robot, int tip) : robot_(robot), tip_(tip) {
  BodyPieces pieces(robot.bodyCount());
  for (int link = 0; link < std::ssize(robot.links()); ++link) {
    const Placement& place = robot.placement(link);
    for (Piece& piece : makePieces(robot.links()[link].collisions)) {
      piece.pose = place.X_BL * piece.pose;
      pieces[place.body].push_back(piece);
      movers_.push_back({std::move(piece), robot.links()[link].name, place.body});
    }
  }
  // The far end of an arm is the likeliest to hit something, so it comes first.
  std::ranges::reverse(movers_);
  for (int i = 0; i < std::ssize(movers_); ++i) {
    if (meetsObstacles(movers_[i].body)) watch(i, Watch::kObstacles);
  }
  const std::vector<BodyPair> pairs = selfCollisionPairs(robot, pieces);
  for (int i = 0; i < std::ssize(movers_); ++i) {
    for (int k = i + 1; k < std::ssize(movers_); ++k) {
      const BodyPair pair = std::minmax(movers_[i].body, movers_[k].body);
      const bool bothInTool = inTool(pair.first) && inTool(pair.second);
      const bool eitherMoves = meetsObstacles(pair.first) || meetsObstacles(pair.second);
      if (eitherMoves && !bothInTool && std::ranges::binary_search(pairs, pair)) watch(i, k);
    }
  }
}

void Watches::hold(const std::string& name, const std::vector<Piece>& pieces, const Pose& X_TO) {
  release();
  const Placement& tip = robot_.placement(tip_);
  for (Piece piece : pieces) {
    piece.pose = tip.X_BL * X_TO * piece.pose;
    const auto index = static_cast<int>(movers_.size());
    movers_.push_back({std::move(piece), name, tip.body, /*held=*/true});
    watch(index, Watch::kObstacles);
    for (int other = 0; !movers_[other].held; ++other) {
      if (!inTool(movers_[other].body)) watch(index, other);
    }
  }
}

void Watches::release() {
  std::erase_if(watches_, [&](const Watch& watch) { return movers_[watch.mover].held; });
  std::erase_if(movers_, [](const MovingPiece& mover) { return mover.held; });
}

bool Watches::meetsObstacles(int body) const {
  if (body == 0) return false;
  if (robot_.description().wheels.empty()) return true;
  while (robot_.bodies()[body].parent != 0) body = robot_.bodies()[body].parent;
  return robot_.carries(body, robot_.placement(tip_).body);
}

/// Counts the joints from the mover up to the first body that carries `seenFromBody` too.
VecX Watches::reach(const MovingPiece& mover, int seenFromBody) const {
  constexpr double kLongestSlide = 100;  // stands in for no limit
  VecX result = VecX::Zero(robot_.dof());
  // The piece always lies within `radius` of `centre`, which is fixed in the current body.
  Vec3 centre = mover.piece.pose * mover.piece.box.center();
  double radius = mover.piece.radius;
  for (int i = mover.body; !robot_.carries(i, seenFromBody); i = robot_.bodies()[i].parent) {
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

void Watches::watch(int mover, int other) {
  const MovingPiece& a = movers_[mover];
  if (other == Watch::kObstacles) {
    watches_.push_back({mover, other, reach(a, 0)});
  } else {
    watches_.push_back({mover, other, reach(a, movers_[other].body) + reach(movers_[other], a.body)});
  }
}

}  // namespace workcell
