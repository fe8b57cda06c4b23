#pragma once

#include "actions/task.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// Carries a robot's tool along with a frame that may turn as it goes: a link of another robot, or a belt. With L that
/// frame and R the robot's root, the tool is moved off its setpoint by X_RL(now) X_RL(origin)⁻¹.
class FrameTracker {
 public:
  FrameTracker(const Cell& cell, CellRobot& robot) : cell_(cell), robot_(robot) {}

  /// `frame` is a conveyor, a robot's link or a mounted object. Unless the tool has its speed already, it catches up
  /// smoothly.
  void begin(const Name& frame, bool hasItsSpeed);

  bool isActive() const { return !frame_.empty(); }
  /// Whether it follows this frame, or another on the same link.
  bool follows(const Name& frame) const;
  bool isInStep() const { return progress_ >= 1; }

  /// Takes what the tool has been carried so far into the setpoint, so that plans start from the arm as it stands.
  /// It must be in step.
  void rebase();

  /// X_RL, as the setpoint has it.
  const Pose& origin() const { return origin_; }

  /// X_WL as it truly is, and the body that it is on.
  Pose pose() const;
  BodyId body() const { return body_; }

  /// Call it once a step, after the program has moved the setpoint. Throws RunError once the arm cannot keep up.
  void update();

  /// Slows down to rest, if it is following.
  Task end();
  void abandon() { frame_ = {}; }

 private:
  Pose afterStep(BodyId body, const Pose& X_WF) const;
  void requireInReach() const;

  const Cell& cell_;
  CellRobot& robot_;
  Name frame_;
  BodyId body_ = kFloorBody;
  const BeltState* belt_ = nullptr;
  Pose origin_;
  Pose expected_;  ///< X_RL as the last `update` foresaw it
  Pose carry_;
  Pose lastStep_;  ///< by which `carry_` grew
  double progress_ = 1;
  bool carried_ = false;
};

}  // namespace workcell
