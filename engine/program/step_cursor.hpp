#pragma once

#include "cell/cell.hpp"
#include "scene_file/flow.hpp"

namespace workcell {

/// A step that is no flow, with what its names stand for.
struct ScopedStep {
  const Step* step = nullptr;
  Scope scope;
};

/// A round of a loop, a branch or a call that is under way.
struct OpenRound {
  const Step* owner = nullptr;
  int64_t serial = 0;  ///< tells it from every other round of the run
  int round = 0;
  int rounds = 0;  ///< 0 where only the run decides
};

/// A place in a program. It follows loops, branches and calls, and a copy of it can look ahead.
class StepCursor {
 public:
  StepCursor(const Cell& cell, std::span<const Step> steps, Scope scope) : cell_(&cell) {
    blocks_.push_back({steps, std::move(scope)});
  }

  /// None at the end. Throws InputError for a bad value, and RunError for a loop or a call with no end.
  std::optional<ScopedStep> next();

  /// Call it as time passes: too many steps without that are taken for a loop with no end.
  void noteTimePassed() { stepsAtOnce_ = 0; }

  /// The index of the program's own step that `next` has last given, or is inside.
  size_t outermostStep() const { return blocks_.front().position - 1; }

  /// Goes up whenever a `repeat` is entered, goes round or is left.
  int64_t repeatTurns() const { return repeatTurns_; }

  /// Whether a `repeat` with no end has been round once.
  bool hasGoneRound() const { return hasGoneRound_; }

  /// The innermost loop that only its `until` can end, or null; and its round.
  std::pair<const Step*, int64_t> conditionalLoop() const;

  /// Those around the step that `next` has last given, the outermost first.
  std::vector<OpenRound> openRounds() const;

 private:
  struct Block {
    std::span<const Step> steps;
    Scope scope;
    const Step* owner = nullptr;
    size_t position = 0;
    int64_t round = 0;
    std::optional<int> rounds;
    std::shared_ptr<const ForRounds> items;
    int64_t serial = 0;
  };

  void enter(const Step& step, const Scope& scope);
  bool beginRound(Block& block);
  [[noreturn]] void failWithoutTime() const;

  const Cell* cell_;
  std::vector<Block> blocks_;
  int stepsAtOnce_ = 0;
  int64_t repeatTurns_ = 0;
  int64_t roundsBegun_ = 0;
  bool hasGoneRound_ = false;
};

inline constexpr const char* kTimelessLoop = "these steps repeat without taking any time; add a 'wait'";

}  // namespace workcell
