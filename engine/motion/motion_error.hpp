#pragma once

#include <stdexcept>
#include <string>

namespace workcell {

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
  MotionError inMove(size_t move) const { return MotionError(what(), kind_, move); }

 private:
  Kind kind_;
  size_t move_;
};

}  // namespace workcell
