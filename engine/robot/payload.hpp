#pragma once

#include "robot/riders.hpp"
#include "robot/tools/tools.hpp"

namespace workcell {

/// The parts that a robot's tools hold with what rides on those parts, and the robot's true model with that load.
class Payload {
 public:
  /// What one tool holds.
  struct Hold {
    std::optional<BodyId> part;
    std::optional<Pose> believed;  ///< where the robot takes it to be in the tool, if it does not know the true pose
    double mass = 0;               ///< with its riders
    double believedMass = 0;
    double slip = 0;  ///< since it was gripped, of the corner of its bounding box that has moved farthest in the tool
    double slipAngle = 0;
    Pose grippedAt;                ///< in the TCP's frame
    Mat3 R_WO = Mat3::Identity();  ///< as it was gripped
    Bounds box;
    bool swung = false;
  };

  Payload(Cell& cell, const RobotSpec& spec, const Plant& plant, const Tools& tools, Riders& riders);

  /// Once a step, after the grippers have looked. True if the load has changed.
  bool update();

  /// One for each tool. They stay where they are for the whole run.
  const std::vector<Hold>& holds() const { return holds_; }

  /// Of the tool in use.
  const Hold& hold() const { return holds_[tools_.indexInUse()]; }
  std::optional<BodyId> part() const { return hold().part; }

  /// Of all tools, each once.
  const std::vector<BodyId>& parts() const { return parts_; }
  bool contains(BodyId part) const { return std::ranges::count(parts_, part) > 0; }

  /// Of a held part with its riders.
  double massOf(BodyId part) const { return std::ranges::find(holds_, part, &Hold::part)->mass; }

  /// Call it as the tool in use grips a part whose true pose the robot does not know.
  void believe(const Pose& X_TO) {
    holds_[tools_.indexInUse()].believed = X_TO;
    ridersWeighed_ = -1;
  }

  /// What the robot believes that its arm bears, in the first TCP's frame; no mass for none.
  const Inertia& believedInertia() const { return believedInertia_; }

  /// The robot with what is bolted to it.
  const Robot& unloadedModel() const { return unloaded_; }

  /// The robot with what is bolted to it and with this load: as it is, and as its planner takes it to be.
  const Robot& loadedModel() const { return loaded_; }
  const Robot& believedModel() const { return believedModel_; }

  /// The most of any tool.
  double slip() const { return std::ranges::max_element(holds_, {}, &Hold::slip)->slip; }

 private:
  void take(Hold& hold, std::optional<BodyId> part, const Pose& X_WT);
  void weigh();
  void measureSlip(Hold& hold, const Tool& tool);

  Cell& cell_;
  const RobotSpec& spec_;
  const Tools& tools_;
  Riders& riders_;
  BodyId tool_;
  Robot unloaded_;
  Robot loaded_;
  Robot believedModel_;
  std::vector<Hold> holds_;
  std::vector<BodyId> parts_;
  ptrdiff_t ridersWeighed_ = 0;
  Inertia believedInertia_;
};

}  // namespace workcell
