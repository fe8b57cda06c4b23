#pragma once

#include "kinematics/fingers.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// None unless the end effector has two pads that close on each other.
std::optional<Fingers> fingersOf(const RobotSpec& spec, const EndEffector& effector);

/// Pads that hold by friction alone. Their motors are limited in effort, and the effort is regulated so that each
/// pad presses with the force asked for, whatever the linkage adds under load.
class FingerGripper final : public Gripper {
 public:
  FingerGripper(Cell& cell, const RobotSpec& spec, const EndEffector& effector, Articulation& articulation,
                Fingers fingers);

  /// Rubber that yields a little, which also shares the load among its contact points.
  static ContactMaterial padMaterial(const EndEffector& effector);

  void close(std::optional<double> force, const Location& where, std::optional<BodyId> part) override;
  void open(std::optional<double> width) override;
  void moveFingers(const VecX& q) override;
  bool isSqueezing() const override { return squeezing_; }
  bool isSettled() const override { return calmTime_ >= kCalmTime; }
  void act() override;
  void observe() override;

  std::optional<BodyId> held() const override { return held_; }
  double holdableMass() const override;
  double breakingAcceleration(const Mat3& turn) const override;
  bool isOnGraspingFace(const Contact& contact, BodyId link) const override;

  std::vector<Grasp> grasps(const CellBody& part, const Vec3& facing) const override;
  Vec3 outward() const override { return fingers_.axes().col(2); }
  std::optional<Vec3> closingAxis() const override { return fingers_.axes().col(1); }
  Vec3 sidestep() const override;
  std::vector<double> openings(double width) const override;
  double opening() const override { return gap_; }
  void poseAt(double opening, VecX& q) const override { fingers_.pose(fingers_.closureAtGap(opening), q); }

 private:
  static constexpr double kCalmTime = 0.02;

  struct PadLoad {
    double normal = 0;
    double outward = 0;
    BodyId part = kFloorBody;
  };

  Pose graspFrame() const;
  std::array<PadLoad, 2> measurePads() const;
  void updateHold(bool squeezing, BodyId part);
  Fingers::Jaw jawRate() const;

  Cell& cell_;
  const RobotSpec& spec_;
  const EndEffector& effector_;
  Articulation& articulation_;
  Fingers fingers_;

  bool closing_ = false;
  bool pushing_ = false;  ///< the fingers were sent to places of their own
  VecX target_;           ///< for the robot's coordinates, of which only the fingers' count
  double force_ = 0;      ///< wanted on each pad
  double trim_ = 0;       ///< added to it, for what the linkage takes or adds
  double pull_ = 0;       ///< on the pads, out of the tool
  double closure_, gap_;
  double padForce_ = 0;
  bool squeezing_ = false;
  double calmTime_ = 0;
  double looseTime_ = 0;
  std::optional<BodyId> held_;
};

}  // namespace workcell
