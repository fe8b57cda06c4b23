#pragma once

#include "program/step_cursor.hpp"
#include "record/trace.hpp"

namespace workcell {

/// Lists the rounds of one program's loops, branches and calls in the trace, with their times.
class RoundLog {
 public:
  RoundLog(const Cell& cell, Trace& trace, std::string owner) : cell_(cell), trace_(trace), owner_(std::move(owner)) {}

  /// Ends the rounds that are not among these, and begins those that are new.
  void enter(const std::vector<OpenRound>& open);

 private:
  const Cell& cell_;
  Trace& trace_;
  std::string owner_;
  std::vector<std::pair<int64_t, size_t>> running_;  ///< the serial of each, and its place in the trace
};

}  // namespace workcell
