#pragma once

#include <optional>
#include <vector>

#include "model/robot.hpp"

namespace workcell {

/// A body that rolls on the floor, as it stands in the home pose. Positions are in the root's frame.
struct RollingBody {
  int body = 0;
  Vec3 axle;  ///< its joint's axis
  double radius = 0;
  std::vector<Vec3> feet;    ///< where it touches the floor: twice for an axle with a wheel at each end
  std::optional<int> pivot;  ///< the body with an upright axis that it hangs from
  /// Whether it swings round by itself: its pivot has no stops, and it is a ball or trails behind that axis.
  bool swivels = false;
};

/// Takes this body for a wheel. Its radius is zero if no collision shape reaches below its axle.
RollingBody rollingBodyOf(const Robot& robot, int body);

/// The bodies that are round about a level axle with no stops, and that the robot stands on. Empty unless two of their
/// feet are side by side.
std::vector<RollingBody> findWheels(const Robot& robot);

/// Whether this body's joint turns about an upright axis in the home pose.
bool isPivot(const Robot& robot, int body);

}  // namespace workcell
