#pragma once

#include "actions/handling/handling.hpp"

namespace workcell {

struct PickPlan {
  Grasp grasp;
  double opening = 0;
  MotionPlan approach;
  std::vector<Move> departure;
  BodyId part = 0;
  bool isExact = true;  ///< the robot knows the part's true pose
};

/// `lead` is how far the part will have moved on when the tool meets it. Throws MotionError or RunError.
PickPlan planPick(Actor& actor, const PickStep& pick, const PlaceStep* next, const Vec3& lead);

}  // namespace workcell
