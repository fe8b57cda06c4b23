#pragma once

#include "robot/riders.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// The part that a robot holds with what rides on that part, and the robot's true model with that load.
class Payload {
 public:
  Payload(Cell& cell, const RobotSpec& spec, const Plant& plant, Riders& riders);

  /// Once a step, after the gripper has looked. True if the load has changed.
  bool update(const Gripper& gripper, const Pose& X_WT);

  std::optional<BodyId> part() const { return part_; }

  /// Where the robot takes the part to be in its tool, if it does not know the true pose. Call `believe` as it grips.
  const std::optional<Pose>& believedPose() const { return believed_; }
  void believe(const Pose& X_TO) {
    believed_ = X_TO;
    ridersWeighed_ = -1;
  }

  /// Of the part and its riders.
  double mass() const { return mass_; }
  double believedMass() const { return believedMass_; }

  /// What the robot believes that its arm bears, in the TCP's frame; no mass for none.
  const Inertia& believedInertia() const { return believedInertia_; }

  /// The robot with what is bolted to it and with this load: as it is, and as its planner takes it to be.
  const Robot& loadedModel() const { return loaded_; }
  const Robot& believedModel() const { return believedModel_; }

  /// Since the part was gripped: how far any corner of its bounding box has moved in the tool, and how far it has
  /// turned.
  const double& slip() const { return slip_; }
  const double& slipAngle() const { return slipAngle_; }

 private:
  void take(std::optional<BodyId> part, const Pose& X_WT);
  void weigh(const Gripper& gripper, const Pose& X_WT);
  void measureSlip(const Pose& X_WT);

  Cell& cell_;
  Riders& riders_;
  Name name_;
  BodyId tool_;
  int tcp_;
  Robot unloaded_;
  Robot loaded_;
  Robot believedModel_;
  std::optional<BodyId> part_;
  std::optional<Pose> believed_;
  ptrdiff_t ridersWeighed_ = 0;
  double mass_ = 0;
  double believedMass_ = 0;
  Inertia believedInertia_;
  Pose grippedAt_;  ///< in the TCP's frame
  Bounds box_;
  double slip_ = 0;
  double slipAngle_ = 0;
  bool swung_ = false;
};

}  // namespace workcell
