#pragma once

#include "kinematics/chain.hpp"

namespace workcell {

/// Keeps the vertical, as the tip sees it, inside a cone, so that a load hangs from the tool as it does at both ends of
/// a move.
class TiltLimit {
 public:
  /// The cone holds the tilts at `start` and `goal`, and `margin` radians more. `chain` must outlive this.
  TiltLimit(const Chain& chain, const Pose& X_WR, const VecX& start, const VecX& goal, double margin);

  /// The fraction of a straight way in joint space at which it first leaves the cone.
  std::optional<double> brokenAlong(const VecX& from, const VecX& to) const;

  /// Moves the joints as little as it takes to come near the middle of the cone, as far as their limits let them.
  void level(VecX& q) const;

 private:
  Vec3 upInTip(const VecX& q) const { return chain_.tipPose(q, poses_).R.transpose() * up_R_; }

  const Chain& chain_;
  mutable BodyPoses poses_;
  Vec3 up_R_;
  Vec3 middle_T_;
  double leastCosine_;
};

}  // namespace workcell
