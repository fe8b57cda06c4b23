#pragma once

#include "control/tool_shift.hpp"
#include "robot/sensors.hpp"

namespace workcell {

/// An arm's position loop. Actions set where the arm should be; the scene's controller turns that into torques.
class Servo {
 public:
  /// `model` is the robot as the controller is to know it, before the scene's `model_error`.
  Servo(const RobotSpec& spec, const Robot& model, const Plant& plant, const Sensors& sensors, double step);

  /// Where the arm should be now, with its fingers and wheels as they are. Plans start from here.
  const VecX& setpoint() const { return setpoint_; }

  /// Where it should be after this step. Without a call, it holds still.
  void follow(const VecX& q) { setpoint_ = q; }

  /// From now on the TCP is carried this far off the setpoint, in the world. `endShift` takes it into the setpoint.
  void shiftTool(const Vec3& by) { shift_ = translation(plant_.rootPose().R.transpose() * by); }
  void endShift();

  /// The same for a shift that also turns it, given in the root's frame.
  void carryTool(const Pose& by) { shift_ = by; }

  /// Where the last shift was to put the TCP, in the root's frame. The reference misses that if it is out of reach.
  const Pose& shiftedGoal() const { return toolShift_.target(); }

  /// Whether the controller is to push back by the force that it measures, as a pen's must.
  void cancelContact(bool cancel) { reference_.cancelContact = cancel; }

  /// The load at the TCP, in its frame.
  void setPayload(const Inertia& payload);

  /// Opens the loop: the arm gets these torques, within its limits, and the reference goes wherever the arm does.
  void commandTorque(const VecX& tau);

  /// The controller takes over again, at the arm's present position and speed.
  void closeLoop();

  /// Where the arm was when the loop was opened; none while it is closed.
  const std::optional<VecX>& openedAt() const { return openedAt_; }

  /// At the start of a step, once the sensors are read.
  void advanceReference();

  /// Once the actions have set the setpoint.
  void applyTorque();

  /// What the controller follows: the setpoint with the tool's shift.
  const Reference& reference() const { return reference_; }
  const VecX& torque() const { return torque_; }

  /// Of the TCP from its reference, in m and rad.
  const double& trackingError() const { return trackingError_; }
  const double& angleError() const { return angleError_; }

 private:
  void moveReferenceToArm();

  const RobotSpec& spec_;
  const Plant& plant_;
  const Sensors& sensors_;
  double step_;
  std::unique_ptr<Controller> controller_;
  Reference reference_;
  VecX setpoint_, shifted_, torque_;
  ToolShift toolShift_;
  std::optional<Pose> shift_;
  std::optional<VecX> openedAt_;
  VecX commanded_;
  double trackingError_ = 0;
  double angleError_ = 0;
};

}  // namespace workcell
