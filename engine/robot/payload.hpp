#pragma once

#include "robot/tools/gripper.hpp"

namespace workcell {

/// The part that a robot holds, and the robot's true model with that load.
class Payload {
 public:
  Payload(Cell& cell, const RobotSpec& spec);

  /// Once a step, after the gripper has looked. True if it has just taken a part or let one go.
  bool update(const Gripper& gripper, const Pose& X_WT);

  std::optional<BodyId> part() const { return part_; }
  double heldSince() const { return heldSince_; }

  /// In the TCP's frame; no mass for none.
  const Inertia& inertia() const { return inertia_; }

  /// The robot with what is bolted to it, and with this load.
  const Robot& loadedModel() const { return loaded_; }

  /// How far the part has moved in the tool since it was gripped.
  const double& slip() const { return slip_; }

 private:
  void change(const Gripper& gripper, const Pose& X_WT);

  Cell& cell_;
  int tcp_;
  Robot unloaded_;
  Robot loaded_;
  std::optional<BodyId> part_;
  Inertia inertia_;
  Vec3 grippedAt_ = Vec3::Zero();  ///< in the TCP's frame
  double heldSince_ = 0;
  double slip_ = 0;
};

}  // namespace workcell
