#pragma once

#include "record/trace.hpp"

namespace workcell {

/// Keeps the record of one `follow` step as it goes.
class PathGauge {
 public:
  /// Adds `wanted` to the trace.
  PathGauge(Trace& trace, PathRecord wanted) : trace_(trace), number_(trace.paths.size()) {
    trace.paths.push_back(std::move(wanted));
  }

  /// Once a step. It is `cruising` between speeding up and slowing down.
  void observe(double time, const PathRecord::Stretch& now, bool cruising);

  const PathRecord& record() const { return trace_.paths[number_]; }

 private:
  Trace& trace_;
  size_t number_;
};

}  // namespace workcell
