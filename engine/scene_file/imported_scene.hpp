#pragma once

#include "formats/sdf/sdf_world.hpp"

namespace workcell {

/// How the text of every imported scene begins.
inline constexpr std::string_view kImportedMark = "# Imported from ";

/// The text of a scene with an object for each body of a world, which was read from `source`. What was left out is
/// listed at its top. Meshes are named from `folder`, or without one by their absolute paths.
std::string importedSceneText(const SdfWorld& world, const Path& source, const std::optional<Path>& folder);

}  // namespace workcell
