#pragma once

#include <string_view>
#include "model/mesh.hpp"

namespace workcell {

// The plain picture formats that older CAD and modelling programs write textures in. Each gives none for bytes that
// are damaged, of another format, or of a rare kind of their own.

/// Of 8, 24 or 32 bits a pixel, without compression.
std::optional<Image> decodeBmp(std::string_view bytes);
/// Grey, with a palette, or of 24 or 32 bits a pixel; plain or run-length coded.
std::optional<Image> decodeTga(std::string_view bytes);
/// Binary PGM or PPM, of 8 bits a channel.
std::optional<Image> decodePnm(std::string_view bytes);

}  // namespace workcell
