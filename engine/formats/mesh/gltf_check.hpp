#pragma once

#include <string_view>

namespace workcell {

/// Throws InputError for the faults of a glTF or GLB file that would crash Assimp, or exhaust its time or memory.
void checkGltf(std::string_view bytes, bool binary);

}  // namespace workcell
