#pragma once

#include "cli/robot_options.hpp"
#include "formats/log/joint_log_file.hpp"

namespace workcell {

/// --columns and --cutoff, which the commands that read a log take.
struct LogOptions {
  std::string columns;
  std::optional<std::string> cutoffText;

  /// The command's own options, then these, which point into this object.
  std::vector<Option> after(std::vector<Option> own);

  /// The joints that move the link `tip` must be in it. Any others stay at home, with a warning.
  JointLog read(const std::string& file, const Robot& robot, int tip, bool torques, Warnings& warnings) const;
  std::optional<double> cutoff() const;
};

/// Throws InputError if `output` is one of the files that the command reads.
void refuseToOverwrite(const std::string& output, const std::vector<std::string>& inputs);

}  // namespace workcell
