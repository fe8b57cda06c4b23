#pragma once

#include "core/files.hpp"
#include "formats/visuals.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// Resolves each object's body, and puts the objects NAME_0, NAME_1... in place of one with `copies`. They count
/// along x first, then y, then z. Throws InputError.
void resolveObjects(Scene& scene, const Path& folder, Visuals visuals, size_t mostObjects);

}  // namespace workcell
