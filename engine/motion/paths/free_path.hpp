#pragma once

#include "core/random.hpp"
#include "kinematics/chain.hpp"
#include "motion/paths/tilt_limit.hpp"
#include "motion/spline.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

/// A short, smooth way from `start` to one of the goals, which are sorted by preference and keep the clearance.
/// RRT-Connect (Kuffner and LaValle, 2000) over the joints of the chain; none if a fixed number of tries find none.
std::optional<JointPath> findFreePath(const Chain& chain, const CollisionChecker& checker, const Clearance& clearance,
                                      const VecX& start, const std::vector<VecX>& goals, Random random,
                                      const TiltLimit* tilt = nullptr);

}  // namespace workcell
