#pragma once

#include "physics/collision/piece.hpp"

#include "model/robot.hpp"

namespace workcell {

/// A piece of the robot, or of the part it holds.
struct MovingPiece {
  Piece piece;
  std::string name;
  int body = 0;  ///< that it moves with
  bool held = false;
};

/// One distance to keep an eye on: from a mover to another, or to all obstacles.
struct Watch {
  static constexpr int kObstacles = -1;

  int mover = 0;
  int other = kObstacles;
  VecX reach;  ///< the most that the distance can change for a unit of each coordinate, in any pose
};

/// The robot's pieces, and which of their distances matter.
class Watches {
 public:
  Watches(const Robot& robot, int tip);

  const Robot& robot() const { return robot_; }
  const std::vector<MovingPiece>& movers() const { return movers_; }
  const std::vector<Watch>& all() const { return watches_; }

  /// Takes the place of what was held before.
  void hold(const std::string& name, const std::vector<Piece>& pieces, const Pose& X_TO);
  void release();

 private:
  bool inTool(int body) const { return robot_.carries(robot_.placement(tip_).body, body); }
  bool meetsObstacles(int body) const;
  VecX reach(const MovingPiece& mover, int seenFromBody) const;
  void watch(int mover, int other);

  Robot robot_;
  int tip_;
  std::vector<MovingPiece> movers_;
  std::vector<Watch> watches_;
};

}  // namespace workcell
