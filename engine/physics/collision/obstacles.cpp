#include "physics/collision/obstacles.hpp"

#include "physics/bullet_shapes.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {
namespace {

// Bullet builds groups of this many leaves bottom-up, in cubic time.
constexpr int kBottomUpLeaves = 4;

btDbvtNode* insertLeaf(btDbvt& tree, const Bounds& box, int number) {
  btDbvtNode* leaf = tree.insert(btDbvtVolume::FromMM(toBullet(box.min()), toBullet(box.max())), nullptr);
  leaf->dataAsInt = number;
  return leaf;
}

}  // namespace

Obstacles::Obstacles() { add(CollisionChecker::kFloorName, {floorPiece()}, {}); }

int Obstacles::add(std::string name, std::vector<Piece> pieces, const Pose& X_WO) {
  auto obstacle = std::make_unique<Obstacle>();
  obstacle->name = std::move(name);
  obstacle->pieces = std::move(pieces);
  obstacle->pose = X_WO;
  int index = 0;
  for (const Piece& piece : obstacle->pieces)
    insertLeaf(obstacle->tree, boxAround(piece.pose, piece.shape->box), index++);
  obstacle->tree.optimizeTopDown(kBottomUpLeaves);

  const auto number = static_cast<int>(std::find(obstacles_.begin(), obstacles_.end(), nullptr) - obstacles_.begin());
  if (number == std::ssize(obstacles_)) obstacles_.emplace_back();
  obstacles_[number] = std::move(obstacle);
  place(number);
  return number;
}

void Obstacles::move(int number, const Pose& X_WO) {
  Pose& pose = obstacles_.at(number)->pose;
  if (pose.p == X_WO.p && pose.R == X_WO.R) return;
  pose = X_WO;
  place(number);
}

void Obstacles::remove(int number) {
  if (btDbvtNode* leaf = obstacles_.at(number)->leaf) tree_.remove(leaf);
  obstacles_[number].reset();
}

void Obstacles::place(int number) {
  Obstacle& obstacle = *obstacles_[number];
  if (obstacle.pieces.empty()) return;
  if (obstacle.leaf) tree_.remove(obstacle.leaf);
  const btDbvtVolume& own = obstacle.tree.m_root->volume;
  obstacle.leaf = insertLeaf(tree_, boxAround(obstacle.pose, {fromBullet(own.Mins()), fromBullet(own.Maxs())}), number);
  ++placedSinceBalanced_;
}

/// Leaves that are inserted in a row make a tree as deep as the row is long.
void Obstacles::rebalance() {
  constexpr int kMostUnbalanced = 8;
  if (placedSinceBalanced_ <= kMostUnbalanced) return;
  tree_.optimizeTopDown(kBottomUpLeaves);
  placedSinceBalanced_ = 0;
}

}  // namespace workcell
