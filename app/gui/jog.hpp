#pragma once

#include "formats/yaml/yaml.hpp"
#include "kinematics/fingers.hpp"
#include "kinematics/inverse.hpp"
#include "kinematics/manipulability.hpp"
#include "scene/robot_spec.hpp"

namespace workcell {

/// A robot posed by hand, apart from the physics.
class Jog {
 public:
  /// `spec` must outlive this.
  Jog(const RobotSpec& spec, Pose X_WR, VecX q, size_t tool = 0);

  const RobotSpec& spec() const { return *spec_; }
  const VecX& q() const { return q_; }
  Pose bodyPose(int body) const { return X_WR_ * poses_.at(body); }
  Pose toolPose() const { return X_WR_ * linkPose(*spec_->robot, poses_, effector().tcp); }

  /// The one of the robot's end effectors whose TCP and fingers are moved.
  const EndEffector& effector() const { return spec_->effectors[tool_]; }
  size_t tool() const { return tool_; }
  void useTool(size_t tool) { *this = Jog(*spec_, X_WR_, q_, tool); }

  /// Within the limits.
  void setPositions(const VecX& q);
  /// Stays on the present branch. False if the pose is out of reach: an arm of six joints or more then stays where it
  /// is, and a shorter one comes as close as it can.
  bool moveTool(const Pose& X_WT);
  /// The same for a pose that may be far away, on the nearest branch that reaches it.
  bool jumpTo(const Pose& X_WT);

  bool hasGripper() const { return fingers_.has_value(); }
  void setGripper(bool open);

  /// Every way to hold the tool where it is, in an order that stays while one is chosen after another.
  const std::vector<VecX>& solutions();
  /// What each joint bears at rest.
  VecX holdingTorque() const;
  Manipulability dexterity() const;
  /// The arm's joints, as a scene writes them.
  YamlNode armPositions() const;
  /// As a step of a scene's program.
  std::string asStep() const;

 private:
  const RobotSpec* spec_;
  size_t tool_;
  Pose X_WR_;
  VecX q_;
  BodyPoses poses_;
  InverseKinematics ik_;
  std::optional<Fingers> fingers_;
  std::vector<VecX> solutions_;
  std::optional<Pose> solvedFor_;
};

}  // namespace workcell
