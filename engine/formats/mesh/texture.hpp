#pragma once

#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// PNG, JPEG, TGA or BMP bytes. Null if they cannot be read, since a mesh is of use without its texture.
std::shared_ptr<const Image> decodeTexture(std::string_view bytes);

/// The texture that a file in `folder` calls `name`: by that path, else by its last part alone, as exporters write
/// paths of their own machine. Null if it cannot be read.
std::shared_ptr<const Image> loadTexture(const Path& folder, const std::string& name);

}  // namespace workcell
