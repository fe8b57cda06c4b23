#pragma once

#include "core/files.hpp"
#include "formats/visuals.hpp"
#include "scene/scene.hpp"

namespace workcell {

struct SceneOptions {
  std::vector<std::string> settings;  ///< each PATH=VALUE
  std::optional<int> seed;
  Visuals visuals = Visuals::Read;  ///< a scene with a camera reads them whatever this says
};

/// Reads a scene, loads its models and checks every name in it. Throws InputError.
Scene loadScene(const Path& file, const SceneOptions& options = {});

/// The same for text that stands for `file`, from whose folder relative paths start.
Scene parseScene(std::string text, const Path& file, const SceneOptions& options = {});

/// Whether this file is a scene rather than a robot, by its name and its top-level keys.
bool isSceneFile(const Path& file);

}  // namespace workcell
