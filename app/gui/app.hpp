#pragma once

#include <optional>
#include <string>

#include "formats/robot_file.hpp"

namespace workcell {

/// Whether the environment names a display.
bool hasDisplay();

/// Runs the desktop app until its window is closed. `source` is a scene, a robot or a run folder to open,
/// and `model` is for a robot's file.
/// Throws InputError where there is no display or no OpenGL 3.3.
void runApp(const std::optional<std::string>& source, const LoadOptions& model = {});

}  // namespace workcell
