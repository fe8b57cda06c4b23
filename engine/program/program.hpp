#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// Interprets the steps of one robot or device: it does the waits, signals and loops, and leaves the rest to actions.
class Program {
 public:
  /// `actor` is null for a device's program.
  Program(Cell& cell, const ProgramSpec& spec, Actor* actor, Trace& trace);
  Program(const Program&) = delete;

  /// Goes on until it must wait for the next physics step. Throws RunError.
  void advance();

  const std::string& owner() const { return spec_.owner.text; }
  bool isDone() const { return done_; }

  /// It repeats for ever, so a run does not wait for its end.
  bool isEndless() const { return endless_; }

  /// It has work for its robot, and has not yet come to any of it.
  bool hasYetToWork() const { return hasWork_ && !worked_ && !done_; }

  /// A run need not go on for it: it is done, or it is endless and its robot has been round once or waits for more.
  bool hasHadItsTurn() const {
    return done_ || (endless_ && (!hasWork_ || (worked_ && (wentRound_ || blockedOn() != nullptr))));
  }

  /// The step that is running, or was last; null before the first.
  const Step* step() const { return step_; }

  /// The signal that it cannot go on without, if any.
  const WaitForStep* blockedOn() const;

  /// Closes the step that is running in the list of steps, for a program that will not go on.
  void stop() { log_.end(); }

 private:
  Task run(std::span<const Step> steps);
  Task start(std::span<const Step>& steps);
  Task runMoves(std::span<const Step> steps);
  Task repeat(const RepeatStep& loop);
  void begin(const Step& step);

  Cell& cell_;
  const ProgramSpec& spec_;
  Actor* actor_;
  StepLog log_;
  const Step* step_ = nullptr;
  bool endless_ = false;
  bool hasWork_ = false;
  bool worked_ = false;
  bool wentRound_ = false;
  bool done_ = false;
  int stepsAtOnce_ = 0;
  Task task_;
};

}  // namespace workcell
