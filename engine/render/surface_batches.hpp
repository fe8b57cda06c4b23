#pragma once

#include <map>

#include "render/draw_list.hpp"
#include "render/gl_objects.hpp"

namespace workcell {

struct GpuSurface {
  GlObject vertices{GlObject::Kind::Buffer};
  GlObject indices{GlObject::Kind::Buffer};
  GlObject layout{GlObject::Kind::VertexArray};
  GLsizei indexCount = 0;
  bool closed = false;  ///< part of a solid that faces outwards, so its back faces are never seen
};

/// One surface of one item, ready to draw.
struct SurfaceInstance {
  /// What the vertex shader reads.
  struct Attributes {
    Eigen::Matrix<float, 3, 4, Eigen::RowMajor | Eigen::DontAlign> toWorld;
    Color color;
    std::array<float, 2> roughnessAndMetallic;
  };

  const GpuSurface* surface = nullptr;
  GLuint texture = 0;
  bool mirrored = false;
  Attributes attributes;
  Bounds box;  ///< in the world
  const Appearance* appearance = nullptr;

  bool opaque() const { return attributes.color.a >= 1; }
  /// Instances with equal keys go into one draw call.
  auto batchKey() const { return std::tuple(texture, surface, mirrored); }
};
using InstanceList = std::vector<const SurfaceInstance*>;

/// Keeps meshes and textures on the GPU for as long as their owners live, and draws them as instances.
class SurfaceBatches {
 public:
  /// Sorted into batches. Valid while `list` is, until the next call.
  std::vector<SurfaceInstance> instances(const DrawList& list);
  /// In the order given, with the shader in use.
  void draw(std::span<const SurfaceInstance* const> instances) const;

 private:
  struct GpuMesh {
    std::weak_ptr<const Mesh> owner;
    std::vector<GpuSurface> surfaces;
    Bounds box;
  };
  struct GpuImage {
    std::weak_ptr<const Image> owner;
    GlObject texture;
  };

  const GpuMesh& upload(const std::shared_ptr<const Mesh>& mesh);
  GLuint upload(const std::shared_ptr<const Image>& image);

  std::map<const Mesh*, GpuMesh> meshes_;
  std::map<const Image*, GpuImage> images_;
  GlObject attributes_{GlObject::Kind::Buffer};
};

template <class Predicate>
InstanceList instancesWhere(const std::vector<SurfaceInstance>& all, Predicate wanted) {
  InstanceList chosen;
  for (const SurfaceInstance& instance : all) {
    if (wanted(instance)) chosen.push_back(&instance);
  }
  return chosen;
}

}  // namespace workcell
