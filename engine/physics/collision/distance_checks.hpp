#pragma once

#include "physics/collision/motion_bound.hpp"
#include "physics/collision/piece.hpp"

namespace workcell {

/// A piece of the robot, or of a part that it holds or carries.
struct MovingPiece {
  Piece piece;
  std::string name;
};

/// The pieces of one body of the robot, or of one part on it.
struct Mover {
  int body = 0;  ///< that it moves with
  bool held = false;
  int firstPiece = 0;  ///< in DistanceChecks::pieces
  int endPiece = 0;
  Bounds box;          ///< around its pieces, in the body's frame
  MotionBound motion;  ///< as the root sees it
  bool meetsObstacles = true;
};

/// Two movers that must keep apart.
struct MoverPair {
  int first = 0;
  int second = 0;
  MotionBound motion;  ///< of the first, as the second sees it
};

/// The robot's pieces, and which of their distances matter.
class DistanceChecks {
 public:
  DistanceChecks(const Robot& robot, int tip);

  const Robot& robot() const { return robot_; }
  const std::vector<MovingPiece>& pieces() const { return pieces_; }
  const std::vector<Mover>& movers() const { return movers_; }
  const std::vector<MoverPair>& pairs() const { return pairs_; }

  const Placement& tip() const { return robot_.placement(tip_); }

  /// Adds pieces that move with a body, until `release` takes them all away.
  void carry(const std::string& name, const std::vector<Piece>& pieces, int body, const Pose& X_BO);
  void release();

 private:
  bool inTool(int body) const { return robot_.carries(robot_.placement(tip_).body, body); }
  bool meetsObstacles(int body) const;
  void addMover(int body, bool held);
  void addPair(int first, int second);

  Robot robot_;
  int tip_;
  std::vector<MovingPiece> pieces_;
  std::vector<Mover> movers_;
  std::vector<MoverPair> pairs_;
};

}  // namespace workcell
