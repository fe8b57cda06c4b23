#pragma once

#include "model/solid/triangle_tree.hpp"

namespace workcell {

struct RepairedMesh {
  std::vector<Triangle> surface;  ///< scaled, and turned to face outwards
  std::vector<Triangle> caps;     ///< a fan over each hole, which together close the surface
};

/// Joins equal vertices, drops a second copy of the whole surface, and makes neighbours face the same way.
RepairedMesh repairMesh(const MeshShape& shape);

}  // namespace workcell
