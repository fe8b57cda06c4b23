#pragma once

#include <list>
#include "physics/world.hpp"

namespace workcell {

/// Lets one side of a robot touch certain bodies in a certain way. Any contact that no permit covers is a collision.
struct Permit {
  enum class Side {
    Tool,
    Load,  ///< the held part, and what rides on the robot
  };
  enum class Manner {
    Any,
    SetDown,  ///< gently, from above
    Grasp,    ///< with the pads' inner faces, or the cup's rim
    Press,    ///< on `surface`
  };

  /// It may be pressed on within 45° of its normal, and lightly from any side, as at a seam.
  struct Surface {
    Vec3 normal = Vec3::Zero();
    double sideForce = kInfinity;
  };

  Side side = Side::Tool;
  std::vector<BodyId> bodies;
  Manner manner = Manner::Any;
  Surface surface;
};

/// The permits that a robot's running action has taken out.
class Permits {
 public:
  /// The permits last as long as this does.
  class [[nodiscard]] Scope {
   public:
    Scope(Permits& owner, std::vector<Permit> permits)
        : owner_(owner), entry_(owner.granted_.insert(owner.granted_.end(), std::move(permits))) {}
    Scope(Permits& owner, Permit permit) : Scope(owner, std::vector{std::move(permit)}) {}
    Scope(const Scope&) = delete;
    ~Scope() { owner_.granted_.erase(entry_); }

   private:
    Permits& owner_;
    std::list<std::vector<Permit>>::iterator entry_;
  };

  /// The first permit for these two that `fits`, or null.
  template <class Fits>
  const Permit* find(Permit::Side side, BodyId other, Fits fits) const {
    for (const std::vector<Permit>& permits : granted_) {
      for (const Permit& permit : permits) {
        if (permit.side == side && std::ranges::count(permit.bodies, other) > 0 && fits(permit)) return &permit;
      }
    }
    return nullptr;
  }

 private:
  std::list<std::vector<Permit>> granted_;
};

}  // namespace workcell
