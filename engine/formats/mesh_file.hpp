#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/mesh.hpp"

namespace workcell {

inline constexpr std::array kMeshEndings{".obj", ".stl", ".dae", ".gltf", ".glb"};

bool isMeshFile(const Path& file);

/// A mesh that only collides needs no vertices split along its creases, which take most of the time of reading it.
enum class MeshUse { Drawing, Collision };

/// Reads an OBJ, STL, DAE or glTF file, known by its ending. An unchanged file is read once; any thread may call this.
/// What is left out of it, such as a texture, adds a warning. Throws InputError.
std::shared_ptr<const Mesh> loadMesh(const Path& file, Warnings& warnings, MeshUse use = MeshUse::Drawing);

/// The same from its bytes. `file` gives the format, and the folder of the files that it names.
Mesh parseMesh(std::string bytes, const Path& file, Warnings& warnings, MeshUse use = MeshUse::Drawing);

/// Throws the InputError of `loadMesh` where the size and the two ends of the file show its fault.
void checkMeshFile(const Path& file);

}  // namespace workcell
