#pragma once

#include "motion/paths/tilt_limit.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

using Waypoints = std::vector<VecX>;

/// Where a free move may go.
class FreeSpace {
 public:
  /// `tilt` may be null. All must outlive this.
  FreeSpace(const CollisionChecker& checker, const Clearance& clearance, const TiltLimit* tilt)
      : checker_(checker), clearance_(clearance), tilt_(tilt) {}

  /// Of the straight way.
  bool isFree(const VecX& from, const VecX& to) { return passes(from, to, Thoroughness::Proof); }
  bool seemsFree(const VecX& from, const VecX& to) { return passes(from, to, Thoroughness::Glance); }

  /// Brings a random pose near to the tilt that is allowed.
  void level(VecX& q) const {
    if (tilt_ != nullptr) tilt_->level(q);
  }

  size_t work() const { return checker_.work(); }

 private:
  bool passes(const VecX& from, const VecX& to, Thoroughness thoroughness) {
    ends_[0] = from;
    ends_[1] = to;
    return (tilt_ == nullptr || !tilt_->brokenAlong(from, to)) &&
           !checker_.blockedAlong(ends_, clearance_, thoroughness);
  }

  const CollisionChecker& checker_;
  const Clearance& clearance_;
  const TiltLimit* tilt_;
  std::array<VecX, 2> ends_;
};

}  // namespace workcell
