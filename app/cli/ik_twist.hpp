#pragma once

#include "cli/robot_options.hpp"

namespace workcell {

/// The options with which `ik` finds joint speeds.
struct TwistOptions {
  std::optional<std::string> q, twist, damping;
};

/// Returns the exit status.
int runTwistIk(const RobotOptions& robotOptions, const TwistOptions& options);

}  // namespace workcell
