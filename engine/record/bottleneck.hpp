#pragma once

#include "record/trace.hpp"

namespace workcell {

/// For how long one limit set the pace of one step.
struct StepLimit {
  uint32_t step = 0;  ///< its index among the run's steps
  std::string limit;  ///< as `limitName` gives it
  std::string joint;  ///< empty if the limit is no joint's
  double time = 0;
};

/// For how long one limit set a robot's pace in all.
struct Bottleneck {
  std::string robot;
  std::string limit;
  std::string joint;
  double time = 0;
  int line = 0;  ///< of the step that it held back for longest, over all the times that this ran
};

/// The longest first.
std::vector<Bottleneck> bottlenecksOf(const std::vector<StepSpan>& steps, const std::vector<StepLimit>& limits);

/// "joint torque (elbow)", or the limit alone.
std::string limitText(const std::string& limit, const std::string& joint);

}  // namespace workcell
