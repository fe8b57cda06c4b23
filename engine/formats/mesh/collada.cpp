#include "formats/mesh/collada.hpp"

#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <fmt/format.h>
#include <algorithm>
#include <assimp/Importer.hpp>
#include <map>
#include <span>
#include "core/text.hpp"
#include "formats/mesh/collada_check.hpp"
#include "formats/mesh/mesh_text.hpp"
#include "formats/mesh/texture.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

std::shared_ptr<const Image> diffuseTexture(const aiScene& scene, const aiMaterial& material, const Path& folder,
                                            Warnings& warnings) {
  aiString name;
  if (material.GetTexture(aiTextureType_DIFFUSE, 0, &name) != AI_SUCCESS) return nullptr;
  const aiTexture* embedded = scene.GetEmbeddedTexture(name.C_Str());
  if (embedded == nullptr) return loadTexture(folder, name.C_Str(), warnings);
  const size_t size = embedded->mHeight == 0 ? embedded->mWidth : 0;  // so Assimp marks the bytes of a file
  return decodeTexture({reinterpret_cast<const char*>(embedded->pcData), size}, name.C_Str(), warnings);
}

std::optional<Material> sceneMaterial(const aiScene& scene, unsigned index, const Path& folder, Warnings& warnings) {
  if (index >= scene.mNumMaterials) return std::nullopt;
  const aiMaterial& source = *scene.mMaterials[index];
  // Assimp adds this one for meshes that have none.
  if (source.GetName() == aiString(AI_DEFAULT_MATERIAL_NAME)) return std::nullopt;
  if (auto texture = diffuseTexture(scene, source, folder, warnings))
    return Material{.color = {1, 1, 1}, .texture = std::move(texture)};
  aiColor4D color(1, 1, 1, 1);
  source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
  const auto channel = [](float value) { return std::clamp(value, 0.0F, 1.0F); };
  return Material{.color = {channel(color.r), channel(color.g), channel(color.b)}};
}

void appendCorners(const aiMesh& mesh, const aiMatrix4x4& transform, std::vector<Vertex>& corners) {
  aiMatrix3x3 forNormals(transform);
  const bool mirrored = forNormals.Determinant() < 0;
  forNormals.Inverse().Transpose();
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    if (face.mNumIndices != 3) continue;
    for (int k = 0; k < 3; ++k) {
      const unsigned index = face.mIndices[mirrored ? 2 - k : k];
      if (index >= mesh.mNumVertices || !mesh.HasPositions()) throw InputError("a face uses a vertex that is missing");
      const aiVector3D p = transform * mesh.mVertices[index];
      const aiVector3D n = mesh.HasNormals() ? forNormals * mesh.mNormals[index] : aiVector3D();
      const aiVector3D uv = mesh.HasTextureCoords(0) ? mesh.mTextureCoords[0][index] : aiVector3D();
      corners.push_back({{p.x, p.y, p.z}, {n.x, n.y, n.z}, {uv.x, uv.y}});
    }
  }
}

/// All triangles in the scene's frame, a surface for each material.
Mesh meshFromScene(const aiScene& scene, const Path& folder, Warnings& warnings) {
  std::vector<std::pair<const aiNode*, aiMatrix4x4>> pending{{scene.mRootNode, aiMatrix4x4()}};
  std::map<unsigned, std::vector<Vertex>> cornersByMaterial;
  size_t triangles = 0;
  bool hasLines = false;
  bool hasColours = false;
  while (!pending.empty()) {
    const aiNode& node = *pending.back().first;
    const aiMatrix4x4 transform = pending.back().second * node.mTransformation;
    pending.pop_back();
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) pending.emplace_back(child, transform);
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
      if (index >= scene.mNumMeshes) throw InputError("a node uses a mesh that is missing");
      const aiMesh& part = *scene.mMeshes[index];
      checkTriangleCount(triangles += part.mNumFaces);
      hasLines = hasLines || (part.mPrimitiveTypes & (aiPrimitiveType_POINT | aiPrimitiveType_LINE)) != 0;
      hasColours = hasColours || part.HasVertexColors(0);
      appendCorners(part, transform, cornersByMaterial[part.mMaterialIndex]);
    }
  }
  if (hasLines) warnings.emplace_back(kLinesWarning);
  if (hasColours) warnings.emplace_back(kVertexColoursWarning);
  Mesh mesh;
  for (auto& [material, corners] : cornersByMaterial) {
    mesh.surfaces.push_back({.vertices = std::move(corners)});
    mesh.surfaces.back().material = sceneMaterial(scene, material, folder, warnings);
  }
  return mesh;
}

}  // namespace

Mesh parseCollada(std::string bytes, const Path& file, Warnings& warnings) {
  const std::string text = meshText(std::move(bytes));
  checkCollada(text, file.string());
  Assimp::Importer importer;
  importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_IGNORE_UP_DIRECTION, true);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  // Not validated: Assimp would refuse sound meshes for faults in their cameras and lights.
  const aiScene* scene = importer.ReadFileFromMemory(text.data(), text.size(), aiProcess_Triangulate, "dae");
  if (scene == nullptr || scene->mRootNode == nullptr)
    throw InputError(fmt::format("the mesh is damaged or cut short ({})", trim(importer.GetErrorString())));
  return meshFromScene(*scene, file.parent_path(), warnings);
}

}  // namespace workcell
