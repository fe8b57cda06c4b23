#pragma once

#include "core/random.hpp"
#include "kinematics/chain.hpp"
#include "motion/paths/tilt_limit.hpp"
#include "motion/paths/travel_cost.hpp"
#include "motion/spline.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

struct SearchLimits {
  const TiltLimit* tilt = nullptr;
  int tries = 1'000'000;
};

/// A short, smooth way from `start` to one of the goals, which are sorted by their cost and keep the clearance.
/// None if the tries find none.
std::optional<JointPath> findFreePath(const Chain& chain, const CollisionChecker& checker, const Clearance& clearance,
                                      const VecX& start, const std::vector<RankedGoal>& goals, Random random,
                                      const SearchLimits& limits = {});

}  // namespace workcell
