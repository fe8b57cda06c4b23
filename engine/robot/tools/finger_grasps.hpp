#pragma once

#include "kinematics/fingers.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// Grasps across the part's centre of mass: around a cylinder, or on the faces of any other shape's bounding box.
std::vector<Grasp> fingerGrasps(const Fingers& fingers, const CellBody& part, const Vec3& facing);

}  // namespace workcell
