#pragma once

#include "cli/command.hpp"
#include "formats/robot_file.hpp"
#include "model/robot.hpp"

namespace workcell {

/// ROBOT, --tip, --package-path, --arg and --json, which every command about one robot takes.
struct RobotOptions {
  std::string robot;
  std::optional<std::string> tipName;
  std::vector<std::string> packagePaths;
  std::vector<std::string> args;
  bool json = false;

  /// These options, which point into this object, around the command's own.
  std::vector<Option> with(const std::vector<Option>& own = {});

  LoadOptions loadOptions() const;
  /// Prints the robot's warnings.
  Robot load() const;
  int tip(const Robot& loaded) const;
};

inline constexpr const char* kDhConventionHelp =
    "The convention of the DH table that is made: standard (the default) or modified";

/// Reads --dh. Throws InputError.
bool isModifiedDh(const std::optional<std::string>& convention);

/// Reads the --tolerance within which an angle is taken for a right angle. Throws InputError.
double parseSquareTolerance(const std::string& text);

}  // namespace workcell
