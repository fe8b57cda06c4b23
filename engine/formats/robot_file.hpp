#pragma once

#include <map>

#include "core/files.hpp"
#include "formats/visuals.hpp"
#include "model/robot_description.hpp"

namespace workcell {

struct LoadOptions {
  std::vector<Path> packagePaths;           ///< packages, or folders that hold them
  std::map<std::string, std::string> args;  ///< for xacro
  std::vector<std::string> passive;         ///< joints with no drive, which need no effort or speed limit
  Visuals visuals = Visuals::Read;
};

/// Reads a URDF, xacro or DH table file, known by its ending. Throws InputError; lesser faults become warnings.
RobotDescription loadRobot(const Path& file, const LoadOptions& options = {});

/// The same robot as a plain URDF document. One from xacro or URDF keeps all it states, with meshes by absolute path.
std::string exportUrdf(const Path& file, const LoadOptions& options = {});

}  // namespace workcell
