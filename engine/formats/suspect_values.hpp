#pragma once

#include "core/math.hpp"

namespace workcell {

/// No part of a robot is this many metres long: it was probably given in millimetres.
inline constexpr double kSuspectLength = 20;

/// Whether an offset given in radians was probably meant in degrees.
inline bool isSuspectAngle(double radians) { return std::abs(radians) > 2 * kPi + 0.1; }

/// Likewise for a joint limit, which may span a few turns, or be huge to stand for none.
inline bool isSuspectAngleLimit(double radians) { return std::abs(radians) >= 20 && std::abs(radians) <= 720; }

}  // namespace workcell
