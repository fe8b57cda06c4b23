#pragma once

#include "cli/log_options.hpp"

namespace workcell {

/// What `workcell dynamics --log` takes.
struct LogDynamicsOptions : LogOptions {
  std::optional<std::string> log;
  std::optional<std::string> drivetrain;
  std::optional<std::string> out;
};

/// Works out the torques along the log's motion, and returns the exit status.
int runLogDynamics(const RobotOptions& robotOptions, const LogDynamicsOptions& options);

}  // namespace workcell
