#pragma once

#include "kinematics/chain.hpp"
#include "motion/placed_arm.hpp"

namespace workcell {

/// Takes the tip to a nearby pose by Newton steps of least norm. Unlike inverse kinematics it passes through joint
/// limits, so that a path stays smooth and the limit that it breaks can be named.
class PoseFollower {
 public:
  PoseFollower(const PlacedArm& arm, bool freeRoll);

  /// On a singularity, a rounding error in the lost direction would ask for a large joint motion. This ignores the
  /// direction in which the arm is weakest.
  void ignoreWeakest(bool ignore) { ignoreWeakest_ = ignore; }
  bool singular(const VecX& q);

  /// In metres, with a turn counted at a short lever.
  double miss(const VecX& q, const Pose& X_WT);

  /// One step by the midpoint rule, so that a series of them follows the least joint velocity.
  void predict(VecX& q, const Pose& X_WT);
  /// Returns what is left of the miss.
  double correct(VecX& q, const Pose& X_WT, int mostSteps = 12);

 private:
  using Mat6 = Eigen::Matrix<double, 6, 6>;

  Vec6 error(const VecX& q, const Pose& X_WT);
  Mat6 linearise();
  VecX step(const VecX& q, const Vec6& error);

  Chain chain_;
  Pose X_RW_;
  bool freeRoll_;
  bool ignoreWeakest_ = false;

  // Of the pose that `error` saw last.
  BodyPoses poses_;
  Vec3 toolAxis_;
  Jacobian jacobian_;
};

}  // namespace workcell
