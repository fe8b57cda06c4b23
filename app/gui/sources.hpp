#pragma once

#include "formats/robot_file.hpp"
#include "record/recording.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {

bool isBuiltin(const std::string& source);
/// Any folder counts, so that one without a recording is told what it lacks.
bool isSavedRun(const std::string& source);

/// As isSceneFile, but a mistake in the YAML does not count against it.
bool mayBeScene(const Path& file);

/// The scene of this built-in name or file. A robot is given a scene in which it stands alone, and an SDF world
/// is imported. Throws InputError.
Scene loadSource(const std::string& source, const SceneOptions& options = {}, const LoadOptions& model = {});

/// The first sample of a run, without running its programs.
Recording recordStart(Scene scene);

}  // namespace workcell
