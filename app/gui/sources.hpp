#pragma once

#include "formats/scene/scene_file.hpp"
#include "simulation/recording.hpp"

namespace workcell {

/// The scene of this built-in name or file. A robot is given a scene in which it stands alone. Throws InputError.
Scene loadSource(const std::string& source, const SceneOptions& options = {});

/// The first sample of a run, without running its programs.
Recording recordStart(Scene scene);

}  // namespace workcell
