#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

// A mesh is of use without its texture, so one that cannot be read is null, with a warning.

/// PNG, JPEG, TGA, BMP or PPM bytes. `name` is for the warning.
std::shared_ptr<const Image> decodeTexture(std::string_view bytes, const std::string& name, Warnings& warnings);

/// The texture that a file in `folder` calls `name`: by that path, else by its last part alone, as exporters write
/// paths of their own machine.
std::shared_ptr<const Image> loadTexture(const Path& folder, const std::string& name, Warnings& warnings);

}  // namespace workcell
