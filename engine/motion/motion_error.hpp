#pragma once

#include <stdexcept>
#include <string>

namespace workcell {

/// A motion cannot be done. The message says why, in words for the user.
class MotionError : public std::runtime_error {
 public:
  explicit MotionError(const std::string& cause, size_t move = 0, bool outOfReach = false)
      : std::runtime_error(cause), move_(move), outOfReach_(outOfReach) {}

  static MotionError unreachable(const std::string& cause) { return MotionError(cause, 0, true); }
  bool outOfReach() const { return outOfReach_; }

  /// Which move of a run is at fault.
  size_t move() const { return move_; }

 private:
  size_t move_;
  bool outOfReach_;
};

}  // namespace workcell
