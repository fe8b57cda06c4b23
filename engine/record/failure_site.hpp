#pragma once

#include <optional>
#include <vector>
#include "core/pose.hpp"

namespace workcell {

struct BodyPose {
  int body = 0;
  Pose pose;
};

/// Where a run fails, for pictures. Bodies are numbered as in its samples.
struct FailureSite {
  std::vector<int> bodies;      ///< those at fault, such as the two that collide
  std::optional<Vec3> point;    ///< the contact, or the goal that was not reached
  std::vector<BodyPose> ghost;  ///< bodies where they were meant to go, and never were
  std::optional<Vec3> nearest;  ///< what came nearest to that goal

  bool empty() const { return bodies.empty() && !point && ghost.empty(); }
};

}  // namespace workcell
