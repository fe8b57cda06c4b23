#pragma once

#include "cell/probes.hpp"
#include "kinematics/jacobian.hpp"

namespace workcell {

class CellRobot;

/// A robot's columns in the log, and the values that are worked out only for them.
class RobotLog {
 public:
  RobotLog(Probes& probes, const CellRobot& robot);
  RobotLog(const RobotLog&) = delete;

 private:
  void addJoints(Probes& probes) const;
  void addArm(Probes& probes);
  void addCondition(Probes& probes);
  void addTool(Probes& probes) const;
  void addBase(Probes& probes);

  const CellRobot& robot_;
  Vec3 tcpRpy_ = Vec3::Zero();
  Vec6 wristWrench_ = Vec6::Zero();  ///< in the TCP's axes
  double condition_ = 1;
  BodyPoses poses_;
  Jacobian jacobian_;
  Vec3 baseXyYaw_ = Vec3::Zero();
};

}  // namespace workcell
