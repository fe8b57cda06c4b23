#pragma once

#include "actions/actor.hpp"
#include "program/round_log.hpp"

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

  /// How many of its outermost steps have ended. Moves that blend into each other end together.
  size_t stepsDone() const { return done_ ? spec_.steps.size() : stepsDone_; }

  /// It repeats for ever, so a run does not wait for its end.
  bool isEndless() const { return spec_.isEndless; }

  /// It has work for its robot, and has not yet come to any of it.
  bool hasYetToWork() const { return spec_.hasWork && !worked_ && !done_; }

  /// A run need not go on for it: it is done, or it is endless and its robot has been round once or waits for more.
  bool hasHadItsTurn() const {
    return done_ ||
           (isEndless() && (!spec_.hasWork || (worked_ && (cursor_.hasGoneRound() || blockedOn() != nullptr))));
  }

  /// The step that is running, or was last; null before the first.
  const Step* step() const { return step_; }

  /// The signal that it cannot go on without, if any.
  const WaitForStep* blockedOn() const;

  /// While it goes round a `repeat` with `until` and changes nothing: when the last whole round of that began.
  std::optional<double> pollingSince() const { return polling_.since; }

  /// The condition of that loop.
  const Name& polled() const { return std::get<RepeatStep>(polling_.round.first->action).until; }

  /// Once all programs are built, warns of the signals that it tests and that nothing sets.
  void warnAboutUnsetSignals() const;

  /// Closes the step that is running in the list of steps, for a program that will not go on.
  void stop() {
    log_.end();
    rounds_.enter({});
  }

 private:
  struct Polling {
    std::pair<const Step*, int64_t> round;
    double roundStart = 0;
    bool changedNothing = false;
    std::optional<double> since;
  };

  Task run();
  Task start(const Step& step);
  Task runMoves();
  Task runPick(const PickStep& pick);
  void gatherBlends();
  std::vector<Step> handlingAhead() const;
  Step read(const ScopedStep& at) const;
  void begin(const Step& step);
  void set(const SetStep& step);
  void noteRound();

  Cell& cell_;
  const ProgramSpec& spec_;
  Actor* actor_;
  Trace& trace_;
  StepLog log_;
  RoundLog rounds_;
  int64_t signalReads_ = 0;
  StepCursor cursor_;
  std::vector<Step> running_;                     ///< one step, or moves that blend into each other
  std::vector<std::vector<ScopedStep>> setsAt_;   ///< the `set` steps that stand before each of those moves
  std::vector<std::vector<OpenRound>> roundsAt_;  ///< and the rounds that each is in
  const Step* step_ = nullptr;
  size_t stepsDone_ = 0;
  Polling polling_;
  bool worked_ = false;
  bool done_ = false;
  Task task_;
};

}  // namespace workcell
