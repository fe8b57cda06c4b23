#pragma once

#include "kinematics/fingers.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// Grasps across the part's centre of mass: around a cylinder, or on the faces of any other shape's bounding box.
/// A mesh with hollows is grasped where it has material, as near to that centre as can be: across it, or by one wall.
/// A part of several shapes is also grasped by each of them, and a solid one also at 45° to its faces.
std::vector<Grasp> fingerGrasps(const Fingers& fingers, const CellBody& part, const Vec3& facing);

}  // namespace workcell
