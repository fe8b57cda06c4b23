#pragma once

#include "core/files.hpp"
#include "model/joint_log.hpp"
#include "model/robot.hpp"

namespace workcell {

/// What to take from a log.
struct LogRequest {
  std::vector<int> joints;  ///< the coordinates that `q1`, `q2`… stand for
  std::vector<int> needed;  ///< those of them whose positions must be there
  bool torques = false;     ///< whether to read torques; then at least one joint must have them
  std::string owner;        ///< the robot whose columns are meant, in a log of several
};

/// Reads a table as people save it: see docs/drivetrains.md. A large file is streamed. What is assumed or left out gets
/// a warning. Throws InputError.
JointLog readJointLog(const Path& file, const Robot& robot, const LogRequest& request, Warnings& warnings);

/// The same from its text.
JointLog parseJointLog(std::string_view text, const Path& file, const Robot& robot, const LogRequest& request,
                       Warnings& warnings);

}  // namespace workcell
