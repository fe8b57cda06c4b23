#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "core/math.hpp"

namespace workcell {

/// Where a motion fails, as far as that is known.
struct MotionFault {
  VecX q;                    ///< the pose that fails, or the nearest that the arm gets; empty if there is none
  std::optional<Vec3> goal;  ///< that the tip does not reach
  std::string mover, other;  ///< what would collide, named as in Collision
  bool ofOwnLinks = false;
};

/// A motion cannot be done. The message says why, in words for the user.
class MotionError : public std::runtime_error {
 public:
  enum class Kind {
    NoPath,
    Obstructed,  ///< something stands on a path that was given, and not searched for
    OutOfReach,
    TorqueLimit,
    TooFast,  ///< for its duration
  };

  explicit MotionError(const std::string& cause, Kind kind = Kind::NoPath, size_t move = 0)
      : std::runtime_error(cause), kind_(kind), move_(move) {}

  static MotionError unreachable(const std::string& cause) { return MotionError(cause, Kind::OutOfReach); }

  Kind kind() const { return kind_; }

  /// Which move of a run is at fault.
  size_t move() const { return move_; }
  MotionError inMove(size_t move) const { return MotionError(what(), kind_, move).at(fault_); }

  const MotionFault& fault() const { return fault_; }
  MotionError at(MotionFault fault) && {
    fault_ = std::move(fault);
    return std::move(*this);
  }

 private:
  Kind kind_;
  size_t move_;
  MotionFault fault_;
};

}  // namespace workcell
