#pragma once

#include "kinematics/forward.hpp"

namespace workcell {

/// A column per coordinate, linear rows first, in the root link's axes.
using Jacobian = Eigen::Matrix<double, 6, Eigen::Dynamic>;

/// Of the link's origin. A mimic joint adds to its leader's column. No allocation once J has the robot's size.
void linkJacobian(const Robot& robot, const BodyPoses& poses, int link, Jacobian& J);

}  // namespace workcell
