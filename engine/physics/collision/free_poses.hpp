#pragma once

#include "kinematics/workspace.hpp"

namespace workcell {

/// Passes the poses in which a robot that stands alone keeps above the floor, if there is one, and clear of itself if
/// `ofItself`. `floor` is a height in the root link's frame. The robot must outlive the test.
PoseTest freePoses(const Robot& robot, int tip, std::optional<double> floor, bool ofItself);

}  // namespace workcell
