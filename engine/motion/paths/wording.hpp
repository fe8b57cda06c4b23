#pragma once

#include "kinematics/least_squares.hpp"
#include "motion/motion_error.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

// Parts of the messages of MotionError.

/// "(0.100, 0.250, 0.800)"
std::string describePoint(const Vec3& point);
/// "40% of the way, with the tool at (...)"
std::string describePlace(double fraction, const Vec3& tip);
/// "forearm would hit table"
std::string describeCollision(const Collision& collision);
inline MotionFault faultAt(const VecX& q, const Collision& collision) {
  return {q, {}, collision.mover, collision.other, collision.ofOwnLinks};
}

/// To end its message with: how to ignore two links that overlap, and nothing for any other collision.
std::string hintFor(const Collision& collision);
/// "out of reach by 12 mm and 3°"
std::string describeMiss(const IkResult& closest);
/// "elbow would pass its limit of 90°", if any joint is past one.
std::optional<std::string> describeBrokenLimit(const Robot& robot, const VecX& q, std::span<const int> coordinates);

}  // namespace workcell
