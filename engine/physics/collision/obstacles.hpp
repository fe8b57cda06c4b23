#pragma once

#include <BulletCollision/BroadphaseCollision/btDbvt.h>

#include "physics/collision/piece.hpp"

namespace workcell {

/// Numbered sets of pieces, in a tree of boxes over the sets and another within each. Number 0 is the floor.
class Obstacles {
 public:
  struct Obstacle {
    std::string name;
    std::vector<Piece> pieces;
    Pose pose;
    btDbvt tree;
    btDbvtNode* leaf = nullptr;  ///< in the tree over all obstacles
  };

  Obstacles();

  int add(std::string name, std::vector<Piece> pieces, const Pose& X_WO);
  void move(int number, const Pose& X_WO);
  void remove(int number);
  const Obstacle& operator[](int number) const { return *obstacles_[number]; }

  /// Over all obstacles, in the world.
  const btDbvt& tree() {
    rebalance();
    return tree_;
  }

 private:
  void place(int number);
  void rebalance();

  std::vector<std::unique_ptr<Obstacle>> obstacles_;
  btDbvt tree_;
  int placedSinceBalanced_ = 0;
};

}  // namespace workcell
