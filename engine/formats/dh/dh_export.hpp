#pragma once

#include "formats/dh/dh_table.hpp"
#include "model/robot.hpp"

namespace workcell {

/// The table of the chain from the robot's root to `tip`, with the same joints, zeros, tip pose and torques. It has
/// fixed rows where the base, the tool or two axes that are not quite parallel need them. What hangs from the chain on
/// other joints counts as fixed at position 0, with a warning. Angles and lengths within `tolerance` of a round figure
/// become that figure. Throws InputError for a chain with no joint, or with one that mimics another.
DhTable dhTableOf(const Robot& robot, int tip, bool modified, Warnings& warnings, double tolerance = 3e-13);

/// As a .dh.yaml file, of a table without symbols.
std::string dhTableText(const DhTable& table);

}  // namespace workcell
