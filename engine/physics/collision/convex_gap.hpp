#pragma once

#include "physics/collision/piece.hpp"

namespace workcell {

/// Where one shape is in another's frame: at one pose, or anywhere in the hull of what it covers at two.
struct Cast {
  const Pose& from;
  const Pose* to = nullptr;
};

/// What is wanted of a gap that turns out to be too small.
enum class GapSize { Any, Measured };

/// A lower bound on the gap, from the shapes' boxes alone.
double boxGap(const Convex& a, const Cast& X_BA, const Convex& b);

/// The gap between two hulls, by GJK; negative for an overlap. It stops as soon as it knows the gap to be at least
/// `needed`. The depth of an overlap is measured only if `needed` is negative. `axis` points from b to a: it is tried
/// first unless it is zero, and is left as the best that was found.
double convexGap(const Convex& a, const Cast& X_BA, const Convex& b, double needed, GapSize size, Vec3& axis);

}  // namespace workcell
