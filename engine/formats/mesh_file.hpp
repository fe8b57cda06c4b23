#pragma once

#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

inline constexpr std::array kMeshEndings{".obj", ".stl", ".dae", ".gltf", ".glb"};

bool isMeshFile(const Path& file);

/// Reads an OBJ, STL, DAE or glTF file, known by its ending. An unchanged file is read once; any thread may call this.
/// Throws InputError.
std::shared_ptr<const Mesh> loadMesh(const Path& file);

}  // namespace workcell
