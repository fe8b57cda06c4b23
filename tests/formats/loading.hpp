#pragma once

#include "formats/robot_file.hpp"
#include "model/robot.hpp"
#include "support/errors.hpp"

namespace workcell {

/// The robot in a file of this name and content.
RobotDescription loadText(const std::string& name, const std::string& text, const LoadOptions& options = {});
std::string errorOfText(const std::string& name, const std::string& text);

std::string warningsOf(const RobotDescription& robot);
VecX torquesOf(const Robot& robot, const VecX& q, const VecX& qd, const VecX& qdd);

/// Links, joints, limits, inertias, shapes and colours.
void expectSameRobot(const RobotDescription& a, const RobotDescription& b);

}  // namespace workcell
