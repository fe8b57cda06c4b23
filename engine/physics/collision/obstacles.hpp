#pragma once

#include <BulletCollision/BroadphaseCollision/btDbvt.h>

#include "physics/collision/piece.hpp"

namespace workcell {

/// Numbered sets of pieces, in a tree of boxes over the sets and another within each. Number 0 is the floor, which has
/// no pieces.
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

  int add(std::string name, const Geometries& shapes, const Pose& X_WO);
  void move(int number, const Pose& X_WO);
  void remove(int number);
  const Obstacle& operator[](int number) const { return *obstacles_.at(number); }

  /// Calls `visit(obstacle, index of its piece)` for the pieces that may be within `range` of a piece, on the obstacles
  /// that are `wanted`. The visitor may shorten the range as it goes.
  template <class Wanted, class Visit>
  void visitNear(const Piece& piece, const Pose& X_WP, const double& range, Wanted wanted, Visit visit) {
    rebalance();
    walk(tree_.m_root, boxAround(X_WP, piece.box), range, [&](int number) {
      if (!wanted(number)) return;
      const Obstacle& obstacle = *obstacles_[number];
      walk(obstacle.tree.m_root, boxAround(obstacle.pose.inverse() * X_WP, piece.box), range,
           [&](int index) { visit(number, index); });
    });
  }

 private:
  template <class Visit>
  static void walk(const btDbvtNode* node, const Bounds& box, const double& range, const Visit& visit) {
    if (!node || gap(*node, box) > std::max(range, 0.0)) return;
    if (node->isleaf()) return visit(node->dataAsInt);
    const int nearer = gap(*node->childs[1], box) < gap(*node->childs[0], box) ? 1 : 0;
    walk(node->childs[nearer], box, range, visit);
    walk(node->childs[1 - nearer], box, range, visit);
  }

  static double gap(const btDbvtNode& node, const Bounds& box) {
    const Vec3 below = fromBullet(node.volume.Mins()) - box.max();
    return below.cwiseMax(box.min() - fromBullet(node.volume.Maxs())).cwiseMax(0).norm();
  }

  void place(int number);
  void rebalance();

  std::vector<std::unique_ptr<Obstacle>> obstacles_;
  btDbvt tree_;
  int placedSinceBalanced_ = 0;
};

}  // namespace workcell
