#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

/// ASCII or binary. The file's normals are not read, as many are wrong or no numbers. Throws InputError.
Mesh parseStl(std::string bytes, const Path& file, Warnings& warnings);

/// From the first bytes of a file and its size. Throws InputError for a binary STL that is cut short.
void checkStlSize(std::string_view start, size_t size);

}  // namespace workcell
