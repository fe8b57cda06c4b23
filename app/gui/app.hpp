#pragma once

#include <optional>
#include <string>

namespace workcell {

/// Whether the environment names a display.
bool hasDisplay();

/// Runs the desktop app until its window is closed. `source` is a scene, a robot or a run folder to open.
/// Throws InputError where there is no display or no OpenGL 3.3.
void runApp(const std::optional<std::string>& source);

}  // namespace workcell
