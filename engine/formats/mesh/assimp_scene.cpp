#include "formats/mesh/assimp_scene.hpp"

#include <assimp/scene.h>

#include <algorithm>
#include <map>
#include <span>

#include "core/diagnostic.hpp"
#include "formats/mesh/texture.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

float srgbFromLinear(float value) {
  return value <= 0.0031308F ? 12.92F * value : 1.055F * std::pow(value, 1 / 2.4F) - 0.055F;
}

std::shared_ptr<const Image> diffuseTexture(const aiScene& scene, const aiMaterial& material, const Path& folder) {
  aiString name;
  if (material.GetTexture(aiTextureType_DIFFUSE, 0, &name) != AI_SUCCESS) return nullptr;
  const aiTexture* embedded = scene.GetEmbeddedTexture(name.C_Str());
  if (embedded == nullptr) return loadTexture(folder, name.C_Str());
  const bool compressed = embedded->mHeight == 0;
  return compressed ? decodeTexture({reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth}) : nullptr;
}

std::optional<Material> sceneMaterial(const aiScene& scene, unsigned index, const SceneReading& reading) {
  // Assimp adds a material for meshes that have none: last for glTF, else by this name.
  if (reading.shapeOnly || index + (reading.gltf ? 1 : 0) >= scene.mNumMaterials) return std::nullopt;
  const aiMaterial& source = *scene.mMaterials[index];
  if (source.GetName() == aiString(AI_DEFAULT_MATERIAL_NAME)) return std::nullopt;
  aiColor4D color(1, 1, 1, 1);
  source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
  const auto channel = [&](float value) {
    return std::clamp(reading.gltf ? srgbFromLinear(value) : value, 0.0F, 1.0F);
  };
  Material material{.color = {channel(color.r), channel(color.g), channel(color.b)},
                    .texture = diffuseTexture(scene, source, reading.folder)};
  if (reading.gltf) {
    material.color.a = color.a;
    source.Get(AI_MATKEY_ROUGHNESS_FACTOR, material.roughness);
    source.Get(AI_MATKEY_METALLIC_FACTOR, material.metallic);
  } else if (material.texture) {
    material.color = {1, 1, 1};
  }
  return material;
}

void appendCorners(const aiMesh& mesh, const aiMatrix4x4& transform, bool withNormals, std::vector<Vertex>& corners) {
  aiMatrix3x3 forNormals(transform);
  const bool mirrored = forNormals.Determinant() < 0;
  forNormals.Inverse().Transpose();
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    if (face.mNumIndices != 3) continue;
    for (int k = 0; k < 3; ++k) {
      const unsigned index = face.mIndices[mirrored ? 2 - k : k];
      if (index >= mesh.mNumVertices || !mesh.HasPositions()) throw InputError("a face uses a vertex that is missing");
      const aiVector3D p = transform * mesh.mVertices[index];
      const aiVector3D n = withNormals && mesh.HasNormals() ? forNormals * mesh.mNormals[index] : aiVector3D();
      const aiVector3D uv = mesh.HasTextureCoords(0) ? mesh.mTextureCoords[0][index] : aiVector3D();
      corners.push_back({{p.x, p.y, p.z}, {n.x, n.y, n.z}, {uv.x, uv.y}});
    }
  }
}

}  // namespace

Mesh meshFromScene(const aiScene& scene, const SceneReading& reading) {
  const aiMatrix4x4 zUpFromYUp(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1);
  std::vector<std::pair<const aiNode*, aiMatrix4x4>> pending{
      {scene.mRootNode, reading.gltf ? zUpFromYUp : aiMatrix4x4()}};
  std::map<unsigned, std::vector<Vertex>> cornersByMaterial;
  size_t triangles = 0;
  while (!pending.empty()) {
    const aiNode& node = *pending.back().first;
    const aiMatrix4x4 transform = pending.back().second * node.mTransformation;
    pending.pop_back();
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) pending.emplace_back(child, transform);
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
      if (index >= scene.mNumMeshes) throw InputError("a node uses a mesh that is missing");
      const aiMesh& part = *scene.mMeshes[index];
      checkTriangleCount(triangles += part.mNumFaces);
      appendCorners(part, transform, !reading.shapeOnly, cornersByMaterial[part.mMaterialIndex]);
    }
  }
  Mesh mesh;
  for (auto& [material, corners] : cornersByMaterial) {
    mesh.surfaces.push_back(surfaceFromCorners(std::move(corners)));
    mesh.surfaces.back().material = sceneMaterial(scene, material, reading);
  }
  return mesh;
}

}  // namespace workcell
