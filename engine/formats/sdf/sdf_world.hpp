#pragma once

#include "core/files.hpp"
#include "formats/xml.hpp"
#include "model/geometry.hpp"

namespace workcell {

/// A rigid body of an SDF world.
struct SdfBody {
  std::string name;  ///< of its model; a nested one that moves by itself is `outer_inner`
  Pose X_WB;
  Geometries shapes;           ///< its collision shapes, in the colours of its visuals
  std::optional<double> mass;  ///< none if it is static
  Vec3 com = Vec3::Zero();
  double friction = 1;
  double bounce = 0;
};

struct SdfWorld {
  std::string name;
  std::vector<SdfBody> bodies;
  std::optional<double> floorFriction;  ///< of its ground plane
  Warnings warnings;                    ///< what was left out or changed
};

/// Whether it ends in .world or .sdf.
bool isSdfFile(const Path& file);

/// A world, or a model alone, as its saved state has it. Models and meshes are looked for on this computer only, first
/// in `modelPaths`. Throws InputError; what is missing or has no counterpart is a warning.
SdfWorld readSdf(const XmlElement& root, const std::vector<Path>& modelPaths);

}  // namespace workcell
