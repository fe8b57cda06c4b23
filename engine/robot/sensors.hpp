#pragma once

#include "control/controller.hpp"
#include "kinematics/jacobian.hpp"
#include "robot/plant.hpp"

namespace workcell {

/// What a robot measures of itself: its joints, the motion of its root, and the forces on its tool. They are ideal.
class Sensors {
 public:
  Sensors(const Cell& cell, const RobotSpec& spec, const Plant& plant);

  /// At the start of a step.
  void readMotion();

  /// Once the step is solved. What is `held` counts as a part of the tool.
  void readForces(std::span<const BodyId> held);

  /// For a force on the tool that is no contact, such as that of a cup's seal.
  void addToolForce(const Vec3& force) { toolForce_ += force; }

  /// From now on the TCP's speed is that against this body: what it tracks, or else the floor.
  void measureSpeedAgainst(BodyId body) { speedReference_ = body; }

  /// Once the step is solved, with the TCP of the tool in use.
  void readSpeed(const Vec3& tcp);
  const double& tcpSpeed() const { return tcpSpeed_; }

  const ArmState& state() const { return state_; }

  /// That of the first tool.
  const Pose& tcpPose() const { return X_WT_; }

  /// The force on the tool in the last step, in the world.
  const Vec3& toolForce() const { return toolForce_; }

  /// What the wrist sensor feels beyond the tool and its payload: force then moment, at the TCP in world axes.
  const Vec6& contactWrench() const { return contactWrench_; }

 private:
  void readRootMotion();

  const World& world_;
  const RobotSpec& spec_;
  const Plant& plant_;
  ArmState state_;
  Vec6 rootVelocity_ = Vec6::Zero();
  Pose X_WT_;
  BodyId speedReference_ = kFloorBody;
  double tcpSpeed_ = 0;
  Vec3 toolForce_ = Vec3::Zero();
  Vec6 contactWrench_ = Vec6::Zero();
  BodyPoses poses_;
  Jacobian jacobian_;
};

}  // namespace workcell
