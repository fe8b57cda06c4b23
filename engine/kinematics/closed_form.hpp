#pragma once

#include "kinematics/chain.hpp"
#include "kinematics/subproblems.hpp"

namespace workcell {

/// Inverse kinematics of six revolute joints whose last three axes meet (a spherical wrist), or whose second, third
/// and fourth axes are parallel. With Z for a joint's spin and F for the fixed pose before it, it solves
/// Z1 F2 Z2 F3 Z3 F4 Z4 F5 Z5 F6 Z6 = T one angle at a time. Limits are left to the caller.
class ClosedForm {
 public:
  /// Nothing if the axes have neither shape. They may miss it by as much as writing pi as 3.14 causes.
  static std::optional<ClosedForm> of(const Chain& chain);

  struct Candidates {
    std::vector<Vec6> angles;
    bool exact = true;  ///< else they are only near solutions, as at a singular pose or with axes that miss the shape
    bool complete = true;  ///< else there may be more
  };

  /// A joint that the pose leaves free stays at `preferred`. The result lasts until the next call.
  const Candidates& solve(const Pose& X_RT, const Vec6& preferred);

 private:
  enum class Family { WristAfterParallelPair, Wrist, ParallelWithMeetingWrist, Parallel };

  explicit ClosedForm(const Chain& chain);
  bool classify();
  bool accept(double deviation);

  Spins shoulder(const Vec3& point);
  Spins elbow(const Vec3& onThird, const Vec3& target);
  Sinusoid squaredReach(const Vec3& onThird) const;
  void placeWristInPlane(const Pose& T);
  void placeWrist(const Pose& T);
  void turnWrist(const Pose& T, const Spin& z1, const Spin& z2, const Spin& z3);
  void solveParallel(const Pose& T);
  void solveParallelWithOffsetWrist(const Pose& T);
  void finishParallel(const Pose& N, double q1, const Spin& z5);
  Spin sixthWithinReach(const Pose& N, const Vec3& fourthOrigin, const Spin& wanted);
  Pose pastShoulder(const Pose& T, const Spin& z1) const;

  // Lengths are in units of the chain's size.
  double scale_ = 1;
  Pose X_1R_, X_T6_;
  Pose f2_, f3_, f4_, f5_, f6_;
  Family family_ = Family::Wrist;
  double deviation_ = 0;                     ///< how far the axes miss the shape
  Vec3 centreOnThird_ = Vec3::Zero();        ///< where axes 5 and 6 meet, on body 3 with joint 4 at zero
  Vec3 centreOnSixth_ = Vec3::Zero();        ///< the same point on body 6
  Vec3 parallelBeforeFifth_ = Vec3::Zero();  ///< the direction of axis 2 in frame F5

  Subproblems solver_{0};
  Vec6 preferred_ = Vec6::Zero();
  Candidates found_;
};

}  // namespace workcell
