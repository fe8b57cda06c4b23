#pragma once

#include "motion/placed_arm.hpp"
#include "motion/spline.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

/// How far a polyline that is checked for collision may stray from its curve, in radians.
inline constexpr double kPolylineTolerance = 5e-5;

/// A curve that takes the place of the end of one leg and the start of the next, with continuous curvature.
struct Blend {
  double before = 0;  ///< how much of the first leg it replaces
  double after = 0;
  Spline curve;  ///< has a knot in its middle
};

/// Replaces at most `before` and `after`, and less than half of each leg; shrinks until it is free of collision.
std::optional<Blend> blendBetween(const Spline& first, const Spline& second, double before, double after,
                                  const CollisionChecker& checker, const Clearance& clearance);

/// How much of a leg, from its start or its end, keeps the tip within `radius` of there.
double lengthWithin(const PlacedArm& arm, const Spline& leg, double radius, bool fromEnd);

/// Legs end to end, with a blend or else a corner between each two.
struct JoinedLegs {
  Spline spline;
  std::vector<double> legEnds;  ///< s, in the middle of the blend
};
JoinedLegs joinLegs(std::span<const Spline> legs, std::span<const std::optional<Blend>> blends);

}  // namespace workcell
