#pragma once

#include "model/robot.hpp"

namespace workcell {

/// How far a revolute joint can turn both ways from `centre`, up to `most`, before a body on its child joints meets the
/// root. The other joints are at home. Shapes that meet at `centre` already do not count.
double freeTravel(const Robot& robot, int coordinate, double centre, double most);

}  // namespace workcell
