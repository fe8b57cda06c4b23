#pragma once

#include "program/teleop/teach_recorder.hpp"

namespace workcell {

/// Moves a robot by an operator's keys, in place of its program. Like a step, it only sets references for the robot's
/// own controllers.
class Teleoperator {
 public:
  /// A robot that is moving is first brought to rest.
  Teleoperator(const Cell& cell, CellRobot& robot);

  const CellRobot& robot() const { return robot_; }

  void hold(PendantKeys keys) { keys_ = std::move(keys); }
  void press(PendantButton button);

  /// Once a physics step, before the robot acts.
  void advance();

  /// The robot touches what it should not. A new contact halts it, and a moving arm backs off a little.
  void bump(const std::string& message);

  PendantDisplay display() const {
    return {recorder_.steps(), recorder_.state(), notice_, robot_.tools.indexInUse(), recorder_.hasBegun()};
  }

 private:
  void halt(const std::string& reason);
  void driveBase(const PendantKeys& keys);
  void startRetreat();
  void retreatArm();
  void jogArm(const PendantKeys& keys);
  void jogFingers(const PendantKeys& keys);
  void renewPermits();
  double toolSpeedFactor(const VecX& speeds) const;
  void commandTool(bool gripping);
  void grip();
  void useNextTool();

  const Cell& cell_;
  CellRobot& robot_;
  TeachRecorder recorder_;
  std::optional<Permits::Scope> permitted_;
  BodyId bodiesPermitted_ = 0;
  PendantKeys keys_;
  VecX acceleration_;
  VecX speed_;
  std::optional<VecX> retreat_;  ///< where a stopped arm is backing off to
  VecX fingerTargets_, open_, closed_;
  bool fingersJogged_ = false;
  bool toolCommanded_ = false;
  bool halted_ = true;
  double bumpedAt_ = -kInfinity;
  std::string notice_;
};

}  // namespace workcell
