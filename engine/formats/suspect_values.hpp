#pragma once

#include <fmt/format.h>

#include "core/math.hpp"

namespace workcell {

/// No part of a robot is this many metres long: it was probably given in millimetres.
inline constexpr double kSuspectLength = 20;

/// Whether an offset given in radians was probably meant in degrees.
inline bool isSuspectAngle(double radians) { return std::abs(radians) > 2 * kPi + 0.1; }

/// Likewise for a joint limit, which may span a few turns, or be huge to stand for none.
inline bool isSuspectAngleLimit(double radians) { return std::abs(radians) >= 20 && std::abs(radians) <= 720; }

/// Likewise for a joint's top speed, in rad/s; one that is huge stands for none.
inline bool isSuspectJointSpeed(double radians) { return radians >= 30 && radians <= 720; }

/// The warning about such a number. `per` is "/s" for a speed.
inline std::string radiansWarning(std::string_view number, std::string_view per = "") {
  return fmt::format("{0} is read as radians{1}; for degrees write '{0} deg{1}'", number, per);
}

}  // namespace workcell
