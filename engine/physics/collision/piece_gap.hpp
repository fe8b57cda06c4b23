#pragma once

#include "physics/collision/convex_gap.hpp"

namespace workcell {

/// Compares two pieces with the gap that they need, opening groups only where their boxes and hulls come too near.
class PieceGap {
 public:
  /// Whether the shapes, or the hulls around the groups, are known to keep this gap.
  bool areApart(const Convex& a, const Cast& X_BA, const Convex& b, double needed);

  /// The gap if it is less than `needed`, else any larger number. The depth of an overlap is measured only if `needed`
  /// is negative.
  double below(const Convex& a, const Pose& X_BA, const Convex& b, double needed, GapSize size);

  /// The group to look into next; null if both are convex.
  static const Convex* groupToOpen(const Convex& a, const Convex& b);

  /// The tests made so far, weighed by their cost.
  size_t work() const { return work_; }

 private:
  double hullGap(const Convex& a, const Cast& X_BA, const Convex& b, double needed, GapSize size);

  Vec3 axis_ = Vec3::Zero();  ///< that parted the last two hulls, and is likely to part the next
  size_t work_ = 0;
};

/// Whether two pieces, on owners at these poses, are nearer than `gap`.
bool areNearer(const Piece& a, const Pose& X_WA, const Piece& b, const Pose& X_WB, double gap);

}  // namespace workcell
