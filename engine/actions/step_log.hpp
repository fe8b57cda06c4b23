#pragma once

#include "cell/cell.hpp"
#include "record/trace.hpp"

namespace workcell {

inline constexpr size_t kMostListedSteps = 100'000;

/// Lists the steps of one robot or device in the trace, with their times.
class StepLog {
 public:
  StepLog(Cell& cell, Trace& trace, Name owner) : cell_(cell), trace_(trace), owner_(std::move(owner)) {}

  /// Ends the step that is running, if any, and begins this one.
  void begin(const Name& step);
  void end();

 private:
  Cell& cell_;
  Trace& trace_;
  Name owner_;
  std::optional<size_t> running_;
  bool full_ = false;
};

}  // namespace workcell
