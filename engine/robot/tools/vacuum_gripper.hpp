#pragma once

#include "robot/tools/gripper.hpp"

namespace workcell {

/// A suction cup. Its seal is ideal: a weld that is made where the part lies, if the whole rim is at its surface. With
/// F = area × pressure, the seal breaks when  pull + shear / friction + peeling moment / radius > F.
class VacuumGripper final : public Gripper {
 public:
  VacuumGripper(Cell& cell, const RobotSpec& spec, const Articulation& articulation);

  void close(std::optional<double> force, const Location& where) override;
  void open(std::optional<double> width) override;
  bool isSettled() const override { return cell_.time() >= settledAt_; }
  void act() override;
  void observe() override;

  std::optional<BodyId> held() const override { return held_; }
  double holdableMass() const override { return suction_ / kGravity; }
  double breakingAcceleration() const override;
  double safeTilt() const override;
  bool isOnGraspingFace(const Contact& contact, BodyId link) const override;
  bool touchesFirst() const override { return true; }
  Vec6 attachedWrench() const override { return wrench_; }

  std::vector<Grasp> grasps(const CellBody& part, const Vec3& facing) const override;

 private:
  Pose cupPose() const { return cell_.world.pose(cup_) * spec_.robot->placement(spec_.tcp).X_BL; }
  std::optional<BodyId> sealingPart() const;
  double friction() const;
  void letGo();

  Cell& cell_;
  const RobotSpec& spec_;
  BodyId cup_;
  double radius_;
  double suction_;
  bool on_ = false;
  double settledAt_ = 0;
  std::optional<BodyId> held_;
  int weld_ = 0;
  Vec6 wrench_ = Vec6::Zero();
  double load_ = 0;  ///< as a straight pull
};

}  // namespace workcell
