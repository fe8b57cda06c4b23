#pragma once

#include "kinematics/chain.hpp"
#include "motion/placed_arm.hpp"

namespace workcell {

/// Joint positions to go to, with their TravelCost.
struct RankedGoal {
  VecX q;
  double cost = 0;
};

/// Ranks the solutions of a goal as a programmer would: the arm keeps its configuration, the tool does not tip over on
/// the way, and the joints move little. The configuration is read from the joints' axes, so it needs no names.
class TravelCost {
 public:
  TravelCost(const PlacedArm& arm, VecX start);

  /// In radians of joint travel, on the straight way in joint space.
  double operator()(const VecX& goal) const;

  /// The cheapest first.
  std::vector<RankedGoal> ranked(std::vector<VecX> goals) const;

  /// Whether the arm would reach over its own back, or bend its elbow the other way.
  bool flipsArm(const VecX& goal) const;

 private:
  /// On which side of each singularity the arm is: 1, -1, or 0 if it is on it or has none.
  struct Configuration {
    int shoulder = 0;
    int elbow = 0;
    int wrist = 0;
  };

  Configuration configurationAt(const VecX& q) const;
  Vec3 upInTip(const VecX& q) const { return chain_.tipPose(q, poses_).R.transpose() * up_R_; }

  Chain chain_;
  Vec3 up_R_;
  VecX start_;
  mutable BodyPoses poses_;
  Configuration first_;
};

}  // namespace workcell
