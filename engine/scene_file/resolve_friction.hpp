#pragma once

#include "scene/robot_spec.hpp"

namespace workcell {

/// Gives the robot's links the scene's `link_friction`. Its tool and fingers keep the tool's `friction` in place of
/// their file's, as grasps are planned with that. Throws InputError.
void resolveLinkFriction(RobotSpec& spec);

}  // namespace workcell
