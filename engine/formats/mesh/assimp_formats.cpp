#include "formats/mesh/assimp_formats.hpp"

#include <assimp/DefaultIOSystem.h>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <fmt/format.h>

#include <assimp/Importer.hpp>
#include <cstring>

#include "core/diagnostic.hpp"
#include "core/encoding.hpp"
#include "core/text.hpp"
#include "formats/mesh/assimp_scene.hpp"
#include "formats/mesh/collada_check.hpp"
#include "formats/mesh/gltf_check.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

const aiScene& checked(const aiScene* scene, const Assimp::Importer& importer) {
  if (scene != nullptr && scene->mRootNode != nullptr) return *scene;
  throw InputError(fmt::format("the mesh is damaged or cut short ({})", trim(importer.GetErrorString())));
}

/// In the exact form Assimp knows. Many binary files begin with "solid" as ASCII ones do, so the content decides.
std::string wholeStl(std::string bytes) {
  constexpr size_t kHeader = 84;
  constexpr size_t kTriangle = 50;
  uint32_t count = 0;
  if (bytes.size() >= kHeader) std::memcpy(&count, &bytes[kHeader - sizeof count], sizeof count);
  const size_t size = kHeader + kTriangle * count;
  if (bytes.size() >= size) {
    checkTriangleCount(count);
    if (count == 0) throw InputError("the mesh has no triangles");
    bytes.resize(size);
    return bytes;
  }
  if (bytes.size() >= kHeader && bytes.find(std::string(2, '\0')) != std::string::npos) {
    throw InputError(fmt::format("the mesh is cut short: it holds {} of its {} triangles",
                                 (bytes.size() - kHeader) / kTriangle, count));
  }
  const std::string text = lowerCase(trim(decodeText(std::move(bytes))));
  if (text.starts_with("version https://git-lfs")) throw InputError("this is a Git LFS pointer; run 'git lfs pull'");
  if (!text.starts_with("solid")) throw InputError("this is not an STL file");
  const size_t end = text.rfind("endsolid");
  if (end == std::string::npos) throw InputError("the mesh is cut short: 'endsolid' is missing");
  size_t facets = 0;
  for (size_t at = 0; (at = text.find("endfacet", at)) != std::string::npos; ++at) checkTriangleCount(++facets);
  // Assimp refuses names that are not ASCII.
  return "solid" + text.substr(std::min(text.find('\n'), end), end - std::min(text.find('\n'), end)) + "endsolid\n";
}

/// Gives Assimp these bytes for the file itself, and the disk for the files that it names.
class CheckedFile : public Assimp::DefaultIOSystem {
 public:
  CheckedFile(std::string name, std::string_view bytes) : name_(std::move(name)), bytes_(bytes) {}

  Assimp::IOStream* Open(const char* name, const char* mode) override {
    if (name == name_)
      return new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(bytes_.data()), bytes_.size());
    std::error_code ignored;
    return std::filesystem::is_regular_file(name, ignored) ? DefaultIOSystem::Open(name, mode) : nullptr;
  }

 private:
  std::string name_;
  std::string_view bytes_;
};

}  // namespace

Mesh readStl(const Path& file) {
  const std::string bytes = wholeStl(readBytes(file, kLargestMeshFile));
  Assimp::Importer importer;
  const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, "stl");
  return meshFromScene(checked(scene, importer), {.shapeOnly = true});
}

Mesh readCollada(const Path& file) {
  const std::string text = readText(file, kLargestMeshFile);
  checkCollada(text, file.string());
  Assimp::Importer importer;
  importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_IGNORE_UP_DIRECTION, true);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  // Not validated: Assimp would refuse sound meshes for faults in their cameras and lights.
  const aiScene* scene = importer.ReadFileFromMemory(text.data(), text.size(), aiProcess_Triangulate, "dae");
  return meshFromScene(checked(scene, importer), {.folder = file.parent_path()});
}

Mesh readGltf(const Path& file) {
  std::string bytes = readBytes(file, kLargestMeshFile);
  if (bytes.empty()) throw InputError("the file is empty");
  const bool binary = bytes.starts_with("glTF");
  if (!binary) bytes = decodeText(std::move(bytes));
  checkGltf(bytes, binary);
  Assimp::Importer importer;
  importer.SetIOHandler(new CheckedFile(file.string(), bytes));
  const aiScene* scene = importer.ReadFile(file.string(), aiProcess_Triangulate);
  return meshFromScene(checked(scene, importer), {.folder = file.parent_path(), .gltf = true});
}

}  // namespace workcell
