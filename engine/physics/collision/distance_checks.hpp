#pragma once

#include "physics/collision/piece.hpp"

#include "model/robot.hpp"

namespace workcell {

/// A piece of the robot, or of a part that it holds or carries.
struct MovingPiece {
  Piece piece;
  std::string name;
  int body = 0;  ///< that it moves with
  bool held = false;
};

/// A distance that must be kept: from one moving piece to another, or to all obstacles.
struct DistanceCheck {
  static constexpr int kObstacles = -1;

  int moving = 0;  ///< an index into DistanceChecks::pieces, as is `other`
  int other = kObstacles;
  VecX motionBound;  ///< the most that the distance can change for a unit of each coordinate, in any pose
};

/// The robot's pieces, and which of their distances matter.
class DistanceChecks {
 public:
  DistanceChecks(const Robot& robot, int tip);

  const Robot& robot() const { return robot_; }
  const std::vector<MovingPiece>& pieces() const { return pieces_; }
  const std::vector<DistanceCheck>& all() const { return checks_; }

  const Placement& tip() const { return robot_.placement(tip_); }

  /// Adds pieces that move with a body, until `release` takes them all away.
  void carry(const std::string& name, const std::vector<Piece>& pieces, int body, const Pose& X_BO);
  void release();

 private:
  bool inTool(int body) const { return robot_.carries(robot_.placement(tip_).body, body); }
  bool meetsObstacles(int body) const;
  VecX motionBound(const MovingPiece& moving, int seenFromBody) const;
  void addCheck(int moving, int other);

  Robot robot_;
  int tip_;
  std::vector<MovingPiece> pieces_;
  std::vector<DistanceCheck> checks_;
};

}  // namespace workcell
