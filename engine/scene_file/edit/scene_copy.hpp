#pragma once

#include "scene_file/scene_file.hpp"

namespace workcell {

/// A text that gives the same scene from `folder`, with no options: the settings and the seed are written into it, and
/// its paths lead to the same files. `text` is that of `file`. Throws InputError.
std::string sceneTextFor(const Path& folder, const std::string& text, const Path& file, const SceneOptions& options);

}  // namespace workcell
