#include "formats/mesh_file.hpp"

#include <algorithm>

#include "core/diagnostic.hpp"
#include "formats/mesh/assimp_formats.hpp"
#include "formats/mesh/file_cache.hpp"
#include "formats/mesh/obj.hpp"

namespace workcell {
namespace {

Mesh readMeshByEnding(const Path& file) {
  if (hasEnding(file, ".obj")) return readObj(file);
  if (hasEnding(file, ".stl")) return readStl(file);
  if (hasEnding(file, ".dae")) return readCollada(file);
  if (hasEnding(file, ".gltf") || hasEnding(file, ".glb")) return readGltf(file);
  throw InputError("a mesh file must end in .obj, .stl, .dae, .gltf or .glb");
}

}  // namespace

bool isMeshFile(const Path& file) {
  return std::ranges::any_of(kMeshEndings, [&](const char* ending) { return hasEnding(file, ending); });
}

std::shared_ptr<const Mesh> loadMesh(const Path& file) {
  static FileCache<Mesh> cache;
  return cache.get(file, [&] {
    Mesh mesh = locatingErrors({file.string()}, [&] { return readMeshByEnding(file); });
    std::erase_if(mesh.surfaces, [](const Surface& surface) { return surface.indices.empty(); });
    if (mesh.surfaces.empty()) throw InputError({file.string()}, "the mesh has no triangles");
    return mesh;
  });
}

}  // namespace workcell
