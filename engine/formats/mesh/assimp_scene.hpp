#pragma once

#include "core/files.hpp"
#include "model/mesh.hpp"

struct aiScene;

namespace workcell {

struct SceneReading {
  Path folder;             ///< where its textures are
  bool shapeOnly = false;  ///< leaves out normals and materials
  bool gltf = false;       ///< y is up, colours are linear, and materials have roughness
};

/// All triangles in the scene's frame, a surface for each material. Throws InputError.
Mesh meshFromScene(const aiScene& scene, const SceneReading& reading);

}  // namespace workcell
