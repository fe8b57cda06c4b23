#pragma once

#include <string>

#include "model/mesh.hpp"

namespace workcell {

/// The bytes of a PNG file.
std::string encodePng(const Image& image);

}  // namespace workcell
