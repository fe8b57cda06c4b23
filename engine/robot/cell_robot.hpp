#pragma once

#include "control/controller.hpp"
#include "control/tool_shift.hpp"
#include "robot/mobile_base.hpp"
#include "robot/tools/gripper.hpp"

namespace workcell {

/// A robot at work in a cell: its body in the physics, its controller and its tool. Steps drive it by its reference.
class CellRobot {
 public:
  /// A robot that it is mounted on must be in the cell already.
  CellRobot(Cell& cell, const RobotSpec& spec);
  CellRobot(const CellRobot&) = delete;

  const RobotSpec& spec() const { return spec_; }
  const std::string& name() const { return spec_.name.text; }
  Articulation& articulation() const { return articulation_; }
  Gripper* gripper() const { return gripper_.get(); }
  MobileBase* base() const { return base_.get(); }
  std::optional<BodyId> held() const { return held_; }
  double heldSince() const { return heldSince_; }

  /// The true model, with the part that it holds.
  const Robot& loaded() const { return loaded_; }
  const VecX& rotorInertia() const { return rotorInertia_; }

  bool owns(BodyId body) const { return body >= root_ && body < root_ + loaded_.bodyCount(); }
  bool isTool(BodyId body) const { return owns(body) && loaded_.carries(spec_.flangeBody, body - root_); }
  bool isWheel(BodyId body) const;

  const ArmState& state() const { return state_; }
  const Pose& rootPose() const { return cell_.world.pose(root_); }
  const Pose& tcpPose() const { return X_WT_; }

  /// The contact force on the tool in the last step, in the world.
  const Vec3& toolForce() const { return toolForce_; }
  /// What the wrist sensor feels beyond the tool and its payload: force then moment, at the TCP in world axes.
  const Vec6& contactWrench() const { return contactWrench_; }
  double trackingError() const { return trackingError_; }
  double slip() const { return slip_; }

  /// Where the arm should be now, with its fingers and wheels as they are. Plans start from here.
  const VecX& reference() const { return next_; }

  /// Where it should be after this step. Without a call, it holds still.
  void follow(const VecX& q) { next_ = q; }

  /// From now on the TCP is carried this far off the reference, in the world. `endShift` takes it into the reference.
  void shiftTool(const Vec3& by) { shift_ = by; }
  void endShift();

  // The stages of a step, in order. `observe` throws RunError.
  void sense();
  void act();
  void observe();

  bool toolMayTouch = false;    ///< set by a step that works by contact
  bool loadMayTouch = false;    ///< set while a part is slid into or out of its place
  bool cancelsContact = false;  ///< set while the controller is to push back by the force that it measures
  double penForce = 0;          ///< logged while it draws
  double inkError = 0;

 private:
  void addProbes();
  void senseRootMotion();
  void senseContact();
  void updatePayload();
  void checkTracking() const;

  Cell& cell_;
  const RobotSpec& spec_;
  VecX rotorInertia_;
  std::unique_ptr<Gripper> gripper_;
  Articulation& articulation_;
  BodyId root_;
  Robot unloaded_;
  Robot loaded_;
  std::unique_ptr<Controller> controller_;
  std::unique_ptr<MobileBase> base_;

  ArmState state_;
  Reference reference_;
  VecX next_, shifted_, torque_;
  ToolShift toolShift_;
  std::optional<Vec3> shift_;
  Vec6 rootVelocity_ = Vec6::Zero();
  Pose X_WT_;
  Vec3 toolForce_ = Vec3::Zero();
  Vec6 contactWrench_ = Vec6::Zero();
  Vec6 wristWrench_ = Vec6::Zero();
  BodyPoses poses_;
  Jacobian jacobian_;
  Vec3 baseXyYaw_ = Vec3::Zero();
  Vec3 tcpRpy_ = Vec3::Zero();
  double trackingError_ = 0;
  double angleError_ = 0;

  std::optional<BodyId> held_;
  Vec3 heldAt_ = Vec3::Zero();  ///< in the TCP's frame, when it was gripped
  double heldSince_ = 0;
  double slip_ = 0;
};

}  // namespace workcell
