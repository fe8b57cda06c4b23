#pragma once

#include <string>
#include <variant>

#include "core/inertia.hpp"
#include "model/mesh.hpp"

namespace workcell {

struct Box {
  Vec3 size = Vec3::Zero();
};

/// Along z.
struct Cylinder {
  double radius = 0;
  double length = 0;
};

struct Sphere {
  double radius = 0;
};

struct MeshShape {
  std::shared_ptr<const Mesh> mesh;  ///< null if the file could not be read
  Vec3 scale = Vec3::Ones();         ///< negative to mirror
  std::string file;
  bool concave = false;  ///< collides triangle by triangle, which only fixed objects can

  /// What it collides as otherwise: a convex surface for each piece, scaled as `mesh` is. If null, its hull.
  std::shared_ptr<const Mesh> pieces;
};

/// Whether a mesh keeps its hollows, or collides as its convex hull.
enum class MeshCollision { Exact, Hull };

using Shape = std::variant<Box, Cylinder, Sphere, MeshShape>;

/// A shape placed on a link or an object. Primitives are centred on their pose.
struct Geometry {
  Shape shape;
  Pose pose;
  std::optional<Material> material;  ///< for primitives, and for mesh surfaces that have none of their own
  std::optional<double> friction;    ///< of a collision shape, in place of its body's
};
using Geometries = std::vector<Geometry>;

using Bounds = Eigen::AlignedBox3d;

/// False for a mesh whose file could not be read.
bool isLoaded(const Geometry& geometry);

/// The tight axis-aligned box around geometry given in frame B, in frame A.
Bounds bounds(const Geometry& geometry, const Pose& X_AB = {});
Bounds bounds(const Geometries& geometries, const Pose& X_AB = {});

/// At a density of 1 kg/m³, so the mass is the volume. A mesh counts as the MeshSolid that it stands for.
Inertia unitDensityInertia(const Geometries& geometries);

/// Stretched along the axes of the frame it is given in; exact for shapes that are aligned with them.
Geometry stretched(Geometry geometry, const Vec3& scale);

/// How far any corner of a box moves when its frame goes from one pose to another.
double farthestCornerShift(const Bounds& box, const Pose& from, const Pose& to);

}  // namespace workcell
