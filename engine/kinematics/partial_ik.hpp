#pragma once

#include "kinematics/least_squares.hpp"
#include "kinematics/pose_freedom.hpp"

namespace workcell {

/// Inverse kinematics for a goal that leaves some of the rotation free, or that the arm can only come near.
/// The pivot's position e₁ comes first, and the rotation e₂ gets what is left, by task priority:
///   dq = J₁⁺ e₁ + (J₂ N)⁺ (e₂ − J₂ J₁⁺ e₁),  N = I − J₁⁺ J₁
/// The errors in its results are those of the pivot, and of the part of the rotation that is not free.
class PartialIk {
 public:
  PartialIk(const Robot& robot, int tipLink, PoseFreedom freedom)
      : chain_(robot, tipLink), freedom_(std::move(freedom)) {}

  /// On the branch of `start`. Joints stop `margin` radians short of their limits, unless they start nearer.
  IkResult refine(const Pose& X_RT, const VecX& start, double margin = 0);

  /// The solutions that seeded restarts find, the nearest to `near` first. If there is none, the one result that came
  /// closest, which is not `converged`.
  std::vector<IkResult> search(const Pose& X_RT, const VecX& near, uint64_t seed, int starts);

 private:
  Vec6 error(const Pose& X_RT, const VecX& q);
  void linearise();
  VecX step(const Vec6& error) const;

  Chain chain_;
  PoseFreedom freedom_;

  // Of the pose that `error` saw last.
  BodyPoses poses_;
  Mat3 R_RT_;
  Jacobian jacobian_;
};

}  // namespace workcell
