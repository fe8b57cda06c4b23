#pragma once

#include "model/robot.hpp"

namespace workcell {

/// Gives a chain without geometry tubes from joint to joint, on the first link of each body. The way to link i bends
/// at corners[i], in its parent's frame. Collision shapes keep clear of all but their neighbours in ordinary poses.
void addLinkShapes(RobotDescription& chain, const std::vector<Vec3>& corners);

}  // namespace workcell
