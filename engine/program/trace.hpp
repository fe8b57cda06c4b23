#pragma once

#include "core/math.hpp"

namespace workcell {

struct StepSpan {
  std::string robot;
  int line = 0;
  std::string name;
  double start = 0;
  double end = 0;  ///< the present time while it runs
  bool running = false;
};

/// The line that a robot's TCP is about to follow.
struct PlannedPath {
  std::string robot;
  std::vector<Vec3> points;
};

/// What programs leave behind as they run.
struct Trace {
  std::vector<StepSpan> steps;
  std::vector<PlannedPath> planned;  ///< since the last sample
};

}  // namespace workcell
