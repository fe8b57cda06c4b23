#pragma once

#include "kinematics/forward.hpp"

namespace workcell {

/// Of each body on the way to `tip`, from the root outwards, with all that hangs from it on other joints. They are in
/// the root link's frame, with every coordinate at 0.
inline std::vector<Inertia> chainInertias(const Robot& robot, int tip) {
  BodyPoses poses;
  forwardKinematics(robot, VecX::Zero(robot.dof()), poses);
  std::vector<Inertia> carried(robot.bodyCount());
  std::vector<Inertia> chain;
  for (int i = robot.bodyCount() - 1; i > 0; --i) {
    const Body& body = robot.bodies()[i];
    const Inertia whole = carried[i] + poses[i] * body.inertia;
    if (robot.carries(i, robot.placement(tip).body)) {
      chain.insert(chain.begin(), whole);
    } else {
      carried[body.parent] = carried[body.parent] + whole;
    }
  }
  return chain;
}

}  // namespace workcell
