#pragma once

#include "model/robot.hpp"

namespace workcell {

/// A robot with its drive train, and what else was true of it while a log was taken: all that a drive-train file says.
struct DrivenRobot {
  struct Load {
    int link = 0;
    Inertia inertia;  ///< in that link's frame
  };

  explicit DrivenRobot(RobotDescription description)
      : robot(std::move(description)), torqueOffsets(VecX::Zero(robot.dof())) {}

  Robot loaded() const { return payload ? robot.withPayload(payload->link, payload->inertia) : robot; }

  Robot robot;
  std::optional<Load> payload;
  VecX torqueOffsets;  ///< what the log shows for no torque
};

}  // namespace workcell
