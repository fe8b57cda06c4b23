#pragma once

#include "model/robot.hpp"

namespace workcell {

/// The coordinates of all the joints that hang from a body.
std::vector<int> jointsBeyond(const Robot& robot, int body);

/// Whether two short branches that slide, or that move as one, hang from this body. It needs no shapes to tell.
bool hasTwinFingers(const Robot& robot, int body);

/// Whether the joints beyond this body are a hand's, and so not an arm's.
bool isPalm(const Robot& robot, int body);

/// The last link that is fixed to a body.
int lastLinkOn(const Robot& robot, int body);

/// The link at the end of the arm: the robot's default tip, or its palm if that is on a finger, or its root if on a
/// wheel.
int defaultFlange(const Robot& robot);

/// The link that poses are given for when none is named: the flange, or for a gripper or a base, which has no arm, the
/// end of the longest chain.
int reportedTip(const Robot& robot);

}  // namespace workcell
