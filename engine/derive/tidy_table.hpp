#pragma once

#include "formats/dh/dh_export.hpp"

namespace workcell {

/// As dhTableOf, with the roundest figures that keep the tip's pose and the torques well within 1e-9 of the robot's.
/// A right angle that its file writes with twelve digits then becomes 90°.
DhTable tidyDhTable(const Robot& robot, int tip, bool modified, Warnings& warnings);

}  // namespace workcell
