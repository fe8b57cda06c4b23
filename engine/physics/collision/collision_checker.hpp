#pragma once

#include <functional>
#include <map>
#include <span>

#include "model/robot.hpp"

namespace workcell {

enum class Allowance {
  None,
  Touch,  ///< may touch, but not sink in more than a millimetre
  Press,  ///< a sprung tip that is pressed in: it may sink in by a centimetre
  Any,
};

/// Two things that overlap, or are nearer than they should be.
struct Collision {
  std::string mover;    ///< a link of the robot, or the held part
  std::string other;    ///< an obstacle, or another link
  double distance = 0;  ///< zero or less when they touch
  double at = 0;        ///< along a polyline: the index of the edge, plus the fraction of it
  bool ofOwnLinks = false;
};

/// Where a motion first comes near an obstacle.
struct Encounter {
  int obstacle = 0;
  double at = 0;  ///< as in Collision
};

/// The distance to keep, and the pairs of shapes for which it is relaxed.
struct Clearance {
  double distance = 0;
  std::map<std::array<int, 3>, double> relaxed;  ///< filled by CollisionChecker::relaxClearance
};

enum class Thoroughness {
  Glance,  ///< tries the likeliest places: what it finds is a collision, but it may miss one
  Proof,
};

/// Checks the poses and motions of one robot against itself and its surroundings. The root body, and the running gear
/// of a wheeled robot, are not checked against obstacles: no move of the arm can bring them into one.
class CollisionChecker {
 public:
  static constexpr int kFloor = 0;           ///< the obstacle that is always there: everything under z = 0
  static constexpr int kHeldPart = -1;       ///< stands for the held part where a body is asked for
  static constexpr int kEveryObstacle = -1;  ///< in `allow`, for those that have no allowance of their own
  static constexpr const char* kFloorName = "the floor";

  CollisionChecker(const Robot& robot, int tip);
  CollisionChecker(CollisionChecker&&) noexcept;
  CollisionChecker& operator=(CollisionChecker&&) noexcept;
  ~CollisionChecker();

  void setRootPose(const Pose& X_WR);
  const Pose& rootPose() const;

  /// Returns the obstacle's number, which may be used again once it is removed.
  int addObstacle(std::string name, const Geometries& shapes, const Pose& X_WO);
  void moveObstacle(int obstacle, const Pose& X_WO);
  void removeObstacle(int obstacle);

  /// The tip carries this obstacle until `release`, after which it is where `moveObstacle` last put it.
  /// It is not checked against the tool that holds it.
  void hold(int obstacle, const Pose& X_TO);

  /// The same for one more obstacle, on any body. It counts as the held part.
  void carry(int obstacle, int body, const Pose& X_BO);
  void release();

  /// `body` may be kHeldPart in both.
  void allow(int body, int obstacle, Allowance allowance);
  void allowOwn(int body, int otherBody, Allowance allowance);
  void clearAllowances();

  /// Lets a motion start or end at q: shapes that are nearer there than the clearance need keep only half of the
  /// distance that they have, and those that touch may go on touching.
  void relaxClearance(const VecX& q, Clearance& clearance) const;

  std::optional<Collision> collision(const VecX& q, const Clearance& clearance = {}) const;

  /// The first collision on straight edges in joint space. The whole way is checked, not samples of it: the clearance
  /// is kept everywhere to within 0.1 mm, so no sheet can be skipped.
  std::optional<Collision> collisionAlong(std::span<const VecX> polyline, const Clearance& clearance = {}) const;

  /// Some place at which the polyline collides, as in Collision::at. It is much quicker to find than the first.
  std::optional<double> blockedAlong(std::span<const VecX> polyline, const Clearance& clearance,
                                     Thoroughness thoroughness = Thoroughness::Proof) const;

  /// The obstacles that the `chosen` bodies come within `distance` of, in the order in which they do.
  std::vector<Encounter> encountersAlong(std::span<const VecX> polyline, double distance,
                                         const std::function<bool(int body)>& chosen) const;

  /// The tests made so far, weighed by their cost: a measure of time that does not depend on the machine.
  size_t work() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace workcell
