#pragma once

#include "dynamics/logged_motion.hpp"

namespace workcell {

/// Consecutive rows within one piece of a log.
struct LogSpan {
  const LoggedMotion* motion = nullptr;
  size_t piece = 0;
  size_t begin = 0;
  size_t end = 0;

  const JointLog& log() const { return motion->log(); }
  size_t size() const { return end - begin; }
};

using LogSpans = std::vector<LogSpan>;

size_t countRows(const LogSpans& spans);

/// The pieces of a log that are long enough to have accelerations.
LogSpans usableSpans(const LoggedMotion& motion);

/// Cuts the rows into sixteen blocks, and takes every fourth out of `spans`. Returns those.
LogSpans holdOut(LogSpans& spans);

}  // namespace workcell
