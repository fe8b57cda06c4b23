#pragma once

#include "scene/robot_spec.hpp"

namespace workcell {

/// Takes the joints that `passive` names from the arm and the fingers, once they have their roles. Throws InputError.
void resolvePassiveJoints(RobotSpec& spec);

/// Throws InputError if these goals of a move are for a passive joint.
void refusePassiveGoals(const RobotSpec& spec, const JointValues& goals);

/// Throws InputError at `where` if a passive joint moves the TCP, which the robot then cannot send to a pose.
void requireDrivenTcp(const RobotSpec& spec, const Location& where);

}  // namespace workcell
