#pragma once

#include "robot/cell_robot.hpp"

namespace workcell {

/// The bodies that go along with a robot's tool because it has a door, a drawer or a lid in hand: the links beyond that
/// passive joint, with what is mounted on them or lies in them. It has one in hand while its fingers squeeze it, or
/// while it pushes one that the scene allows it to touch.
std::vector<BodyId> mechanismInHand(const Cell& cell, const CellRobot& robot);

}  // namespace workcell
