#include "render/surface_batches.hpp"

#include <algorithm>

#include "model/shape_mesh.hpp"

namespace workcell {
namespace {

constexpr GLuint kFirstInstanceAttribute = 3;
constexpr std::array kInstanceAttributeFloats{4, 4, 4, 4, 2};

/// The areas of a closed mesh cancel, and its volume is positive when it faces outwards.
bool isOutwardSolid(const Mesh& mesh, const Bounds& box) {
  Vec3 openArea = Vec3::Zero();
  double volume = 0;
  for (const Surface& surface : mesh.surfaces) {
    const auto corner = [&](size_t i) -> Vec3 { return surface.vertices[surface.indices[i]].point() - box.center(); };
    for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
      const Vec3 area = (corner(i + 1) - corner(i)).cross(corner(i + 2) - corner(i));
      openArea += area;
      volume += area.dot(corner(i));
    }
  }
  return volume > 0 && openArea.norm() < 1e-4 * box.sizes().squaredNorm();
}

template <class Element>
void fillBuffer(GLenum target, const GlObject& buffer, const std::vector<Element>& data, GLenum usage) {
  glBindBuffer(target, buffer.name());
  glBufferData(target, static_cast<GLsizeiptr>(data.size() * sizeof(Element)), data.data(), usage);
}

GpuSurface uploadSurface(const Surface& surface, bool closed) {
  GpuSurface gpu{.indexCount = static_cast<GLsizei>(surface.indices.size()), .closed = closed};
  glBindVertexArray(gpu.layout.name());
  fillBuffer(GL_ARRAY_BUFFER, gpu.vertices, surface.vertices, GL_STATIC_DRAW);
  fillBuffer(GL_ELEMENT_ARRAY_BUFFER, gpu.indices, surface.indices, GL_STATIC_DRAW);
  setAttribute(0, 3, sizeof(Vertex), offsetof(Vertex, position));
  setAttribute(1, 3, sizeof(Vertex), offsetof(Vertex, normal));
  setAttribute(2, 2, sizeof(Vertex), offsetof(Vertex, uv));
  for (GLuint i = 0; i < kInstanceAttributeFloats.size(); ++i) glVertexAttribDivisor(kFirstInstanceAttribute + i, 1);
  return gpu;
}

Material materialOf(const DrawItem& item, const Surface& surface) {
  if (item.appearance.tint) return {*item.appearance.tint};
  return surface.material.value_or(item.geometry->material.value_or(Material{}));
}

}  // namespace

const SurfaceBatches::GpuMesh& SurfaceBatches::upload(const std::shared_ptr<const Mesh>& mesh) {
  const auto [entry, added] = meshes_.try_emplace(mesh.get());
  GpuMesh& gpu = entry->second;
  if (!added) return gpu;
  gpu.owner = mesh;
  gpu.box = bounds(Geometry{MeshShape{mesh}});
  const bool closed = isOutwardSolid(*mesh, gpu.box);
  for (const Surface& surface : mesh->surfaces) gpu.surfaces.push_back(uploadSurface(surface, closed));
  return gpu;
}

GLuint SurfaceBatches::upload(const std::shared_ptr<const Image>& image) {
  if (!image) return 0;
  if (const auto found = images_.find(image.get()); found != images_.end()) return found->second.texture.name();
  GlObject texture = blankTexture(GL_SRGB8_ALPHA8, GL_RGBA, {image->width, image->height});
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image->width, image->height, GL_RGBA, GL_UNSIGNED_BYTE, image->rgba.data());
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
  return images_.emplace(image.get(), GpuImage{image, std::move(texture)}).first->second.texture.name();
}

std::vector<SurfaceInstance> SurfaceBatches::instances(const DrawList& list) {
  const auto orphaned = [](const auto& entry) { return entry.second.owner.expired(); };
  std::erase_if(meshes_, orphaned);
  std::erase_if(images_, orphaned);

  std::vector<SurfaceInstance> all;
  for (const DrawItem& item : list.items) {
    const MeshShape shape = shapeAsMesh(item.geometry->shape);
    const GpuMesh& mesh = upload(shape.mesh);
    const Pose X_WG = item.X_WB * item.geometry->pose;
    const Mat3 linear = X_WG.R * shape.scale.asDiagonal();
    const Vec3 middle = X_WG.p + linear * mesh.box.center();
    const Vec3 half = linear.cwiseAbs() * mesh.box.sizes() / 2;
    if (mesh.box.isEmpty() || !(middle + half).allFinite()) continue;
    SurfaceInstance instance{
        .mirrored = shape.scale.prod() < 0, .box = {middle - half, middle + half}, .appearance = &item.appearance};
    instance.attributes.toWorld << linear.cast<float>(), X_WG.p.cast<float>();
    for (size_t i = 0; i < mesh.surfaces.size(); ++i) {
      const Material material = materialOf(item, shape.mesh->surfaces[i]);
      instance.surface = &mesh.surfaces[i];
      instance.texture = upload(material.texture);
      instance.attributes.color = material.color;
      instance.attributes.roughnessAndMetallic = {material.roughness, material.metallic};
      all.push_back(instance);
    }
  }
  std::ranges::stable_sort(all, {}, &SurfaceInstance::batchKey);
  return all;
}

void SurfaceBatches::draw(std::span<const SurfaceInstance* const> instances) const {
  std::vector<SurfaceInstance::Attributes> attributes;
  for (const SurfaceInstance* instance : instances) attributes.push_back(instance->attributes);
  fillBuffer(GL_ARRAY_BUFFER, attributes_, attributes, GL_STREAM_DRAW);

  for (size_t first = 0, end = 0; first < instances.size(); first = end) {
    const SurfaceInstance& batch = *instances[first];
    while (end < instances.size() && instances[end]->batchKey() == batch.batchKey()) ++end;
    glBindVertexArray(batch.surface->layout.name());
    for (GLuint i = 0; i < kInstanceAttributeFloats.size(); ++i) {
      setAttribute(kFirstInstanceAttribute + i, kInstanceAttributeFloats[i], sizeof(attributes[0]),
                   first * sizeof(attributes[0]) + sizeof(float) * 4 * i);
    }
    if (batch.texture != 0) glBindTexture(GL_TEXTURE_2D, batch.texture);
    setEnabled(GL_CULL_FACE, batch.surface->closed);
    glFrontFace(batch.mirrored ? GL_CW : GL_CCW);
    glDrawElementsInstanced(GL_TRIANGLES, batch.surface->indexCount, GL_UNSIGNED_INT, nullptr,
                            static_cast<GLsizei>(end - first));
  }
  glDisable(GL_CULL_FACE);
}

}  // namespace workcell
