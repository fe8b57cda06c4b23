#include "formats/mesh/mtl.hpp"
#include "formats/mesh_file.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesMeshes = fuzzBytesWith([](const std::string& bytes) {
  std::map<std::string, MtlMaterial> materials;
  readMtl(bytes, "none", materials);
  const bool gltf = bytes.starts_with('{') || bytes.starts_with("glTF");
  const char* file = gltf ? "none/mesh.glb" : bytes.starts_with("solid") ? "none/mesh.stl" : "none/mesh.obj";
  Warnings warnings;
  for (const Surface& surface : parseMesh(bytes, file, warnings).surfaces) {
    for (const uint32_t index : surface.indices) {
      if (!surface.vertices.at(index).point().allFinite()) throw std::logic_error("a vertex is not finite");
    }
  }
});

}  // namespace workcell
