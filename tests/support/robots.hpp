#pragma once

#include "core/data_folder.hpp"
#include "core/random.hpp"
#include "formats/robot_file.hpp"
#include "model/robot.hpp"

namespace workcell {

inline Robot builtinRobot(const std::string& name) { return Robot(loadRobot(findBuiltinOrFile(Builtin::Robot, name))); }

/// Anywhere within the limits; an endless joint stays within half a turn of zero.
inline VecX randomPositions(const Robot& robot, Random& random) {
  VecX q(robot.dof());
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    q[i] =
        std::isfinite(joint.upper - joint.lower) ? random.uniform(joint.lower, joint.upper) : random.uniform(-kPi, kPi);
  }
  return q;
}

inline bool withinLimits(const Robot& robot, const VecX& q) {
  for (int i = 0; i < robot.dof(); ++i) {
    if (!(q[i] >= robot.joint(i).lower && q[i] <= robot.joint(i).upper)) return false;
  }
  return true;
}

}  // namespace workcell
