#pragma once

#include "robot/tools/cup_array.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// A suction cup, or an array of them. A seal is ideal: a weld that is made where the part lies, if the cup's whole rim
/// is at its surface. With F = area × pressure, it breaks when  pull + shear / friction + peeling moment / radius > F,
/// and the cups that are left take its share. A cup that has no seal takes no vacuum from the others.
class VacuumGripper final : public Gripper {
 public:
  VacuumGripper(Cell& cell, const RobotSpec& spec, const EndEffector& effector, const Articulation& articulation);

  void close(std::optional<double> force, const Location& where, std::optional<BodyId> part) override;
  void open(std::optional<double> width) override;
  bool isSettled() const override { return cell_.time() >= settledAt_; }
  void act() override;
  void observe() override;

  std::optional<BodyId> held() const override { return held_; }
  double holdableMass() const override { return sealCount_ * suction_ / kGravity; }
  double breakingAcceleration(const Mat3& turn) const override;
  double safeTilt() const override;
  bool isOnGraspingFace(const Contact& contact, BodyId link) const override;
  bool touchesFirst() const override { return true; }
  Vec6 attachedWrench() const override { return wrench_; }

  std::vector<Grasp> grasps(const CellBody& part, const Vec3& facing) const override;

 private:
  /// A cup with a part under its whole rim.
  struct Landing {
    Vec2 centre;
    BodyId part = 0;
    double gap = 0;
  };

  Pose cupPose() const { return cell_.world.pose(cup_) * spec_.robot->placement(effector_.tcp).X_BL; }
  std::optional<Landing> landingOf(const Vec2& centre) const;
  void seal(std::vector<Vec2> centres);
  void breakSeals(const Vec6& load);
  void letGo();

  Cell& cell_;
  const RobotSpec& spec_;
  const EndEffector& effector_;
  BodyId cup_;
  std::vector<Vec2> centres_;
  double radius_;
  double suction_;  ///< of each cup
  bool on_ = false;
  double settledAt_ = 0;
  std::optional<BodyId> wanted_;
  Location switchedOnAt_;
  std::optional<BodyId> held_;
  CupArray sealed_;
  double sealCount_ = 0;
  std::string firstBreak_;  ///< what broke the first seal of this hold, in words
  int weld_ = 0;
  Vec6 wrench_ = Vec6::Zero();
  std::vector<double> loads_;  ///< of each sealed cup, as a straight pull
  double load_ = 0;            ///< the largest of them
};

}  // namespace workcell
