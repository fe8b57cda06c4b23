#pragma once

#include <functional>

#include "model/robot.hpp"

namespace workcell {

/// Closed loops around a region: outer edges run counter-clockwise, and holes clockwise.
using Outline = std::vector<std::vector<Vec2>>;

/// Where a link's origin can go within the joint limits, in the root link's frame.
struct Workspace {
  Bounds bounds;
  /// The x and y of the first joint, if it turns about a vertical axis. Then `side` is the distance from that axis
  /// against z, as on a data sheet: negative where the arm reaches over backwards. Else it is x against z.
  std::optional<Vec2> axis;
  double reach = 0;  ///< the greatest distance from `axis`, else from the root
  Outline side;
  Outline top;        ///< x against y
  double extent = 0;  ///< the width or height of the larger view, m; outlines are good to about a 200th of it
};

/// Whether joint positions count; an empty test passes all.
using PoseTest = std::function<bool(const VecX& q)>;

/// Takes a few tenths of a second. An endless slide is followed for about three times the robot's size each way.
/// Throws InputError if hardly a pose passes the test.
Workspace computeWorkspace(const Robot& robot, int tipLink, const PoseTest& test = {});

/// Positions of the link at seeded random joint positions within the limits.
std::vector<Vec3> reachablePoints(const Robot& robot, int tipLink, int count, uint64_t seed = 0,
                                  const PoseTest& test = {});

}  // namespace workcell
