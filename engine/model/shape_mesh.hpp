#pragma once

#include "model/geometry.hpp"

namespace workcell {

/// Any shape as a scaled mesh. All primitives of one kind share one mesh, so they are drawn as instances.
MeshShape shapeAsMesh(const Shape& shape);

}  // namespace workcell
