#pragma once

#include "robot/tools/gripper.hpp"

namespace workcell {

inline constexpr double kLipReach = 0.002;  ///< m; the widest gap over which a cup's lip seals
inline constexpr double kLipTilt = 0.09;    ///< tan 5°

/// For one cup at the TCP: on each face where it seals, as near to the line of the centre of mass as can be.
std::vector<Grasp> cupGrasps(const CellBody& part, double radius);

/// For cups at `centres`: on each face, the places at which the most loaded of those that seal bears least.
std::vector<Grasp> cupArrayGrasps(const CellBody& part, const std::vector<Vec2>& centres, double radius);

}  // namespace workcell
