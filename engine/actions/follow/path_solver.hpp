#pragma once

#include "motion/paths/pose_follower.hpp"

namespace workcell {

/// Moves an arm's joints from one pose of a process path to the next, by the least motion. An arm with under six joints
/// lets the tool turn about its own axis, from where it cannot hold that.
class PathSolver {
 public:
  /// `robot` must outlive it.
  PathSolver(const Robot& robot, int tcp, bool freeRoll);

  /// `fraction` of the way and `tip` in the world are for the message. Throws MotionError.
  void step(VecX& q, const Pose& X_RT, double fraction, const Vec3& tip);

 private:
  const Robot& robot_;
  std::vector<int> joints_;
  PoseFollower holding_, rolling_;
  bool freeRoll_;
  VecX before_;
};

}  // namespace workcell
